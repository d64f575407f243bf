package org.spanlife.io;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.ReaderInputStream;
import org.spanlife.core.BadInputException;

/** Opens a text file, a workbook, or a zip or gzip of one, as UTF-8 text. */
public final class Containers {
    private static final int MOST_NESTED = 3;
    private static final int MOST_BYTES = 64 << 20;

    private Containers() {}

    /** {@code encoding} may be null or empty, to detect it. */
    public static BufferedInputStream open(Path file, String encoding) throws IOException {
        BufferedInputStream content = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
        for (int depth = 0; depth <= MOST_NESTED; depth++) {
            content.mark(4);
            String magic = HexFormat.of().formatHex(content.readNBytes(4));
            content.reset();
            if (magic.equals("d0cf11e0")) {
                content.close();
                throw new BadInputException(file + ": this is an old or encrypted Excel file; save it as .xlsx or CSV");
            }
            if (!magic.equals("504b0304") && !magic.startsWith("1f8b")) {
                return asUtf8(content, encoding, file);
            }
            content = new BufferedInputStream(
                    magic.startsWith("1f8b") ? new GZIPInputStream(content) : unzip(content, file), 1 << 16);
        }
        content.close();
        throw new BadInputException(file + ": archives may be nested at most " + MOST_NESTED + " deep");
    }

    /** A whole file of at most 64 MB as text. */
    public static String text(Path file, String encoding) {
        try (InputStream content = open(file, encoding)) {
            byte[] bytes = content.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInputException(file + ": a file of this kind may have at most 64 MB");
            }
            return new String(bytes, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw BadInputException.cannotRead(file, e);
        }
    }

    /** By way of a copy, since the list of entries is at the end, and this zip may itself lie in another. */
    private static InputStream unzip(InputStream content, Path file) throws IOException {
        Path copy = Files.createTempFile("spanlife", ".zip");
        try (content) {
            Files.copy(content, copy, StandardCopyOption.REPLACE_EXISTING);
            @SuppressWarnings("resource") // Closed with the stream that is returned.
            ZipFile zip =
                    new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, StandardCharsets.ISO_8859_1);
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().matches("(.*/)?(__MACOSX/.*|\\.[^/]*)"))
                    .toList();
            if (zip.getEntry("xl/workbook.xml") != null || entries.size() != 1) {
                try (zip) {
                    if (zip.getEntry("xl/workbook.xml") == null) {
                        throw new BadInputException(
                                file + ": the zip holds " + entries.size() + " files; unpack it and give one");
                    }
                    return Workbooks.firstSheet(zip, file);
                }
            }
            return new FilterInputStream(zip.getInputStream(entries.getFirst())) {
                @Override
                public void close() throws IOException {
                    zip.close();
                }
            };
        } catch (ZipException e) {
            Files.deleteIfExists(copy);
            throw new BadInputException(file + ": the zip or workbook is damaged or cut short", e);
        }
    }

    private static BufferedInputStream asUtf8(BufferedInputStream content, String encoding, Path file)
            throws IOException {
        Charset charset = TextDecoding.detect(content);
        try {
            charset = encoding == null || encoding.isBlank() ? charset : Charset.forName(encoding.strip());
        } catch (IllegalArgumentException e) {
            content.close();
            throw new BadInputException(
                    file + ": there is no encoding '" + encoding
                            + "'; use one such as UTF-8, windows-1252, GB18030 or Big5",
                    e);
        }
        return charset.equals(StandardCharsets.UTF_8)
                ? content
                : new BufferedInputStream(ReaderInputStream.builder()
                        .setReader(new InputStreamReader(content, charset))
                        .setCharset(StandardCharsets.UTF_8)
                        .get());
    }
}
