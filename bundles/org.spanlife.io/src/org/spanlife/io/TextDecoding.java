package org.spanlife.io;

import com.ibm.icu.text.CharsetDetector;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds the encoding of users' text files. */
public final class TextDecoding {
    /** The bytes looked at. */
    private static final int SAMPLE = 1 << 18;

    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final List<String> CHINESE = List.of("GB18030", "Big5");

    private TextDecoding() {}

    /** The encoding of a stream, which is left just after its byte-order mark if it has one. */
    public static Charset detect(BufferedInputStream content) throws IOException {
        content.mark(SAMPLE + 1);
        byte[] head = content.readNBytes(SAMPLE);
        content.reset();
        for (Charset marked : List.of(
                StandardCharsets.UTF_8,
                StandardCharsets.UTF_32LE,
                StandardCharsets.UTF_32BE,
                StandardCharsets.UTF_16LE,
                StandardCharsets.UTF_16BE)) {
            byte[] mark = "\uFEFF".getBytes(marked);
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                content.skipNBytes(mark.length);
                return marked;
            }
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > head.length / 8) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return decode(head, StandardCharsets.UTF_8).isPresent() ? StandardCharsets.UTF_8 : legacy(head);
    }

    /**
     * Western text has its accents singly among plain letters, and Chinese has runs of high bytes. ICU tells the two
     * Chinese encodings apart where there is enough text; a few words are told by Big5's lower second bytes.
     */
    private static Charset legacy(byte[] head) {
        int high = 0;
        int inRuns = 0;
        for (int i = 0; i < head.length; i++) {
            high += head[i] < 0 ? 1 : 0;
            inRuns += head[i] < 0 && (i > 0 && head[i - 1] < 0 || i + 1 < head.length && head[i + 1] < 0) ? 1 : 0;
        }
        List<Charset> possible = CHINESE.stream()
                .map(Charset::forName)
                .filter(charset -> decode(head, charset).isPresent())
                .toList();
        if (2 * inRuns <= high || possible.isEmpty()) {
            return WINDOWS;
        }
        Optional<Charset> detected = Arrays.stream(
                        new CharsetDetector().setText(head).detectAll())
                .filter(match -> match.getConfidence() > 50 && CHINESE.contains(match.getName()))
                .map(match -> Charset.forName(match.getName()))
                .findFirst();
        boolean everydaySimplified = Charset.forName("GB2312")
                .newEncoder()
                .canEncode(decode(head, possible.getFirst()).orElseThrow());
        return detected.filter(possible::contains)
                .orElse(everydaySimplified ? possible.getFirst() : possible.getLast());
    }

    /** The text, unless the bytes are not in this encoding. A sample may end inside a character. */
    private static Optional<CharBuffer> decode(byte[] bytes, Charset charset) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        return charset.newDecoder()
                        .decode(ByteBuffer.wrap(bytes), text, bytes.length < SAMPLE)
                        .isError()
                ? Optional.empty()
                : Optional.of(text.flip());
    }
}
