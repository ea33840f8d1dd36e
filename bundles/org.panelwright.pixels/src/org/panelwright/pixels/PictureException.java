package org.panelwright.pixels;

/** A picture cannot be made. The caller knows where it was asked for, and adds the place. */
public final class PictureException extends Exception {
    private static final long serialVersionUID = 1L;

    private final PictureProblem code;
    private final String problem;
    private final String remedy;

    public PictureException(PictureProblem code, String problem, String remedy) {
        super(problem + "; " + remedy);
        this.code = code;
        this.problem = problem;
        this.remedy = remedy;
    }

    public PictureProblem code() {
        return code;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
