package kenshin.formats.occto;

import java.util.Arrays;

/** The elements that are read. Any other is {@link #UNKNOWN} and is skipped with all that it holds. */
enum Tag {
    ROOT("SBD-MSG"),
    GROUP("JPMGRP"),
    MESSAGE("JPTRM"),
    MESSAGE_CODE("JP00002"),
    BILLING_MONTH("JP06401"),
    POINTS("JPM00010"),
    POINT("JPMR00010"),
    SUPPLY_POINT("JP06400"),
    SUPPLY_KIND("JP06404"),
    NOT_PROVIDED("JP06405"),
    KWH("JP06426"),
    SHARE_KWH("JP06427"),
    DAYS("JPM00013"),
    DAY("JPMR00013"),
    DATE("JP06423"),
    HALF_HOURS("JPM00014"),
    HALF_HOUR("JPMR00014"),
    SLOT("JP06219"),
    SLOT_KWH("JP06424"),
    SLOT_SHARE_KWH("JP06425"),
    UNKNOWN("");

    private final String xmlName;

    Tag(String xmlName) {
        this.xmlName = xmlName;
    }

    /** Any namespace prefix is ignored. */
    static Tag named(String qualifiedName) {
        String local = qualifiedName.substring(qualifiedName.indexOf(':') + 1);
        return Arrays.stream(values())
                .filter(tag -> tag.xmlName.equals(local))
                .findFirst()
                .orElse(UNKNOWN);
    }

    @Override
    public String toString() {
        return xmlName;
    }
}
