package kenshin.formats.zengin;

/** A record that carries data. A group is one header, its debits and one trailer. */
public sealed interface ZenginRecord permits Header, Debit, Trailer {}
