package kenshin.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.format.DateTimeFormatter.BASIC_ISO_DATE;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * Plays the grid operator: writes a monthly usage message (W5 1220) of whole supply, with only the elements that this
 * program reads. Every value is a number, so nothing needs escaping. The stream stays the caller's to close.
 */
public final class UsageMessageWriter {
    private final Writer out;
    private final StringBuilder xml = new StringBuilder();

    public UsageMessageWriter(OutputStream out, @Nullable YearMonth billingMonth) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<SBD-MSG><JPMGRP><JPTRM>");
        element("JP00002", "1220");
        if (billingMonth != null) {
            element("JP06401", billingMonth.toString().replace("-", ""));
        }
        emit("<JPM00010>\n");
    }

    /** A file's standard name, to which the caller adds {@code .xml} or {@code .zip}. */
    public static String standardName(LocalDate date, int revision, int part) {
        return "W51220" + BASIC_ISO_DATE.format(date) + Household.padded(revision, 2) + Household.padded(part, 5);
    }

    /** The period is that of the half hours, and its usage is their rounded sum. */
    public void write(SupplyPoint point, HalfHours wattHours) {
        write(point, BigDecimal.valueOf(Kwh.total(wattHours)), wattHours);
    }

    /** A half hour that is missing is written empty. */
    public void write(SupplyPoint point, BigDecimal kwh, HalfHours wattHours) {
        startPoint(point, "0");
        element("JP06426", kwh.toPlainString());
        xml.append("<JPM00013>\n");
        for (int first = 0; first < wattHours.size(); first += HalfHours.PER_DAY) {
            startDay(wattHours.dayOf(first));
            xml.append("<JPM00014>");
            for (int index = first; index < first + HalfHours.PER_DAY; index++) {
                xml.append("<JPMR00014>");
                element("JP06219", Household.padded(HalfHours.slotOf(index), 2));
                element("JP06424", Kwh.text(wattHours.get(index)));
                xml.append("</JPMR00014>");
            }
            xml.append("</JPM00014></JPMR00013>\n");
        }
        emit("</JPM00013></JPMR00010>\n");
    }

    /** The period's days, with no usage. */
    void writeNotProvided(SupplyPoint point, UsagePeriod period) {
        startPoint(point, "1");
        xml.append("<JPM00013>\n");
        period.start().datesUntil(period.readingDate()).forEach(day -> {
            startDay(day);
            xml.append("</JPMR00013>\n");
        });
        emit("</JPM00013></JPMR00010>\n");
    }

    /** Ends the document and flushes. */
    public void finish() {
        emit("</JPM00010></JPTRM></JPMGRP></SBD-MSG>\n");
        Uncheck.run(out::flush);
    }

    private void startPoint(SupplyPoint point, String notProvided) {
        xml.append("<JPMR00010>");
        element("JP06400", point.digits());
        element("JP06404", "1");
        element("JP06405", notProvided);
    }

    private void startDay(LocalDate day) {
        xml.append("<JPMR00013>");
        element("JP06423", BASIC_ISO_DATE.format(day));
    }

    private void element(String tag, String value) {
        xml.append("<" + tag + ">" + value + "</" + tag + ">");
    }

    private void emit(String ending) {
        Uncheck.run(() -> out.append(xml.append(ending)));
        xml.setLength(0);
    }
}
