package org.panelwright.dsl.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.panelwright.dsl.LanguageProblem;

/**
 * Tells an unreadable value, which leaves the model's shape intact, from a true syntax error, which does not, and notes
 * the token at which the parser stopped.
 */
public class ParseErrors extends SyntaxErrorMessageProvider {
    static boolean isValueError(INode node) {
        return LanguageProblem.BAD_VALUE
                .id()
                .equals(node.getSyntaxErrorMessage().getIssueCode());
    }

    /** Where the parser stopped. The node that carries the error may start well before that. */
    static int offset(INode node) {
        String[] data = node.getSyntaxErrorMessage().getIssueData();
        return data == null
                ? node.getOffset()
                : Math.min(Integer.parseInt(data[0]), node.getRootNode().getTotalLength());
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        SyntaxErrorMessage usual = super.getSyntaxErrorMessage(context);
        RecognitionException failure = context.getRecognitionException();
        if (failure == null || !(failure.token instanceof CommonToken token)) {
            return usual;
        }
        int offset = token.getType() == CommonToken.EOF ? Integer.MAX_VALUE : token.getStartIndex();
        return new SyntaxErrorMessage(
                usual.getMessage(), usual.getIssueCode(), new String[] {Integer.toString(offset)});
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
        return new SyntaxErrorMessage(context.getDefaultMessage(), LanguageProblem.BAD_VALUE.id());
    }
}
