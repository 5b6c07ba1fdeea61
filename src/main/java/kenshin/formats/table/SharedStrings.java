package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** A workbook's table of texts. It grows with the rows, so it is kept off the heap, in files that vanish on closing. */
record SharedStrings(ByteBuffer texts, ByteBuffer ends) {
    static final SharedStrings NONE = new SharedStrings(ByteBuffer.allocate(0), ByteBuffer.allocate(0));

    static SharedStrings read(XmlPart part) throws IOException {
        try (FileChannel texts = scratch();
                FileChannel ends = scratch()) {
            DataOutputStream textsOut = writerOn(texts);
            DataOutputStream endsOut = writerOn(ends);
            while (part.find("si")) {
                textsOut.write(part.richText().getBytes(UTF_8));
                endsOut.writeInt(textsOut.size());
            }
            textsOut.flush();
            endsOut.flush();
            return new SharedStrings(map(texts), map(ends));
        }
    }

    String get(int index) {
        if (index < 0 || index >= ends.limit() / Integer.BYTES) {
            throw XmlPart.damaged();
        }
        int start = index == 0 ? 0 : ends.getInt((index - 1) * Integer.BYTES);
        byte[] bytes = new byte[ends.getInt(index * Integer.BYTES) - start];
        texts.get(start, bytes);
        return new String(bytes, UTF_8);
    }

    private static FileChannel scratch() throws IOException {
        return FileChannel.open(
                Files.createTempFile("kenshin-", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    private static DataOutputStream writerOn(FileChannel channel) {
        return new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
    }

    private static ByteBuffer map(FileChannel channel) throws IOException {
        return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
}
