package kenshin.formats.occto;

import java.time.YearMonth;
import kenshin.core.RecordReader;
import org.jspecify.annotations.Nullable;

/** The supply points of one XML document. */
final class DocumentReader implements RecordReader<MeteredUsage> {
    private final XmlSource document;
    private final Outline outline;
    private final PointReader points;
    private @Nullable Outline scout;

    DocumentReader(XmlSource document) {
        this.document = document;
        this.outline = new Outline(document);
        this.points = new PointReader(document, outline.xml());
    }

    @Override
    public @Nullable MeteredUsage next() {
        return outline.enterNextPoint() ? points.read(statedMonth()) : null;
    }

    @Override
    public long line() {
        return points.line();
    }

    @Override
    public void close() {
        outline.close();
        if (scout != null) {
            scout.close();
        }
    }

    /** A message's code and month may follow its records. Then a second pass runs ahead, and no record is held. */
    private @Nullable YearMonth statedMonth() {
        if (outline.head().isComplete()) {
            return outline.head().billingMonth();
        }
        if (scout == null) {
            scout = new Outline(document);
        }
        return scout.completeHeadOf(outline.message()).billingMonth();
    }
}
