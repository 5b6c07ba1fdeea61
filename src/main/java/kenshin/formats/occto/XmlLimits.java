package kenshin.formats.occto;

/** What an untrusted file may ask of this program. Each is far above what a real file needs. */
final class XmlLimits {
    /** Of one XML file, or of all the entries of a zip once expanded. */
    static final long BYTES = 8L << 30;

    static final int ENTRIES = 1_000;
    static final int DIRECTORY_BYTES = 1 << 20;
    /** Deflate cannot pass about 1,030 times. */
    static final int EXPANSION = 500;
    /** A zip that expands to less than this is harmless at any ratio. */
    static final int EXPANSION_FREE_BYTES = 16 << 20;

    static final int DEPTH = 32;
    /** Bounds any tag, comment or text, which the parser would hold whole. */
    static final int BYTES_BETWEEN_TAGS = 1 << 20;
    /** Of a value that is read, and of a name. */
    static final int TEXT_CHARS = 1_000;
    /** The parser remembers every different name that it has seen. */
    static final int NAMES = 2_000;

    static final int PERIOD_DAYS = 400;

    private XmlLimits() {}
}
