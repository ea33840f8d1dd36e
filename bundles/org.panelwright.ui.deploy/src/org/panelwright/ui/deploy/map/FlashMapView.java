package org.panelwright.ui.deploy.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.KitProgram;
import org.panelwright.flash.PackedImage;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Rgb;
import org.panelwright.ui.api.ActiveDesign;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Selection;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.deploy.work.Desk;
import org.panelwright.ui.deploy.work.OptionsDialog;
import org.panelwright.ui.simulator.widgets.Banner;
import org.panelwright.ui.simulator.widgets.ImageCache;
import org.panelwright.ui.simulator.widgets.Notice;
import org.panelwright.ui.simulator.widgets.Rows;
import org.panelwright.ui.simulator.widgets.Sources;
import org.panelwright.ui.simulator.widgets.Tools;

/** Every address of the active design, as a kit would hold it, under the progress or result of the last flash. */
public final class FlashMapView extends ViewPart implements OpenDesign.Listener {
    private static final int ROW_HEIGHT = 34;

    private record Picture(PackedImage image, Rgb light) {}

    private Optional<OpenDesign> design = Optional.empty();
    private Optional<KitProgram> program = Optional.empty();
    private Gauge gauge;
    private Banner remark;
    private Rows<MapRow> rows;

    @Override
    public void createPartControl(Composite parent) {
        Tools.arrange(parent);
        Desk.get().showIn(parent);
        remark = new Banner(parent);
        ImageCache<Picture> pictures = new ImageCache<>(
                parent, (picture, density) -> KeyCap.glass(picture.image.toBitmap(), picture.light, density));
        rows = new Rows<MapRow>(parent)
                .column("Address", 70, row -> row.address().toString())
                .column("Picture", 74, row -> "")
                .column("State", 170, MapRow::states)
                .column("End", 52, MapRow::end)
                .column("Timers", 140, MapRow::timers)
                .column("Press 1, 2", 96, MapRow::press)
                .column("Jump 1, 2", 96, MapRow::jump)
                .column("LEDs on, off", 160, MapRow::backlight)
                .column("Source", 120, row -> Sources.describe(row.place()))
                .column("Values", 420, MapRow::remarks)
                .pictures(1, ROW_HEIGHT, row -> row.image().map(image -> pictures.get(new Picture(image, row.light()))))
                .onPick(row -> Sources.select(design.orElseThrow(), row.place(), this))
                .onOpen(row -> design.orElseThrow().reveal(row.place()));
        gauge = new Gauge(parent);
        Tools.add(getViewSite(), "Flash Options", Tools.icon(getClass(), "options"), OptionsDialog::edit);
        parent.addListener(SWT.Dispose, event -> design.ifPresent(open -> open.removeListener(this)));
        ActiveDesign.follow(getSite().getPage(), parent, next -> {
            design.ifPresent(open -> open.removeListener(this));
            design = next;
            design.ifPresent(open -> open.addListener(this));
            program = design.flatMap(OpenDesign::lastGood)
                    .flatMap(snapshot -> snapshot.compilation().program());
            rows.table().deselectAll();
            refresh();
        });
    }

    @Override
    public void setFocus() {
        rows.table().setFocus();
    }

    @Override
    public void compiled(Snapshot snapshot) {
        refresh();
    }

    @Override
    public void selectionChanged(Selection selection) {
        Predicate<MapRow> selected = row -> row.owners().stream()
                .map(entry -> entry.state().place())
                .anyMatch(place -> place.contains(selection.offset())
                        && place.file().equals(design.orElseThrow().file()));
        if (selection.source() != this
                && rows.table().isVisible()
                && rows.selected().filter(selected).isEmpty()) {
            IntStream.range(0, rows.rows().size())
                    .filter(index -> selected.test(rows.rows().get(index)))
                    .findFirst()
                    .ifPresent(rows.table()::setSelection);
        }
    }

    private void refresh() {
        Optional<Compilation> latest = design.flatMap(OpenDesign::latest).map(Snapshot::compilation);
        boolean broken = latest.filter(Compilation::hasErrors).isPresent();
        if (!broken) {
            program = latest.flatMap(Compilation::program);
        }
        rows.show(program.map(MapRow::all).orElse(List.of()));
        gauge.show(program.stream().mapToInt(each -> each.map().used()).findFirst());
        if (broken) {
            remark.show(Optional.of(Notice.of(
                    Theme.Role.WARNING,
                    program.isPresent()
                            ? "The design has errors. This is its last good map."
                            : "The map appears once the errors are mended.")));
        } else {
            String why = latest.isPresent()
                    ? "Only a panel on a kit has a flash map."
                    : "Open a design to see its addresses.";
            remark.show(Optional.of(Notice.of(Theme.Role.MUTED, why)).filter(notice -> program.isEmpty()));
        }
    }
}
