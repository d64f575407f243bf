package org.spanlife.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.spanlife.core.result.Result;
import org.spanlife.report.internal.Cover;
import org.spanlife.report.internal.Page;

/**
 * One HTML file that holds its own scripts and styles, and fetches nothing.
 *
 * @since 1.0
 * @deprecated a helper of the built-in bundles, which goes on working; use {@link Report}
 */
@Deprecated(since = "1.1")
public final class HtmlReport {
    private static final String OWN = "org/spanlife/report/internal/";
    private static final String ECHARTS = "META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private HtmlReport() {}

    public static String render(String title, String description, List<Result> results) {
        return render(Cover.of(title, description), results);
    }

    static String render(Cover cover, List<Result> results) {
        Page page = new Page(
                cover,
                results,
                resource(OWN + "report.css"),
                List.of(resource(ECHARTS), resource(OWN + "charts.js"), resource(OWN + "report.js")));
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .withEscaper(HtmlReport::escape)
                .withLoader(name -> new StringReader(resource(OWN + name + ".mustache")))
                .compile(resource(OWN + "report.mustache"))
                .execute(page);
    }

    /** As the library does by default, but in one pass where that takes seven. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        int done = 0;
        for (int at = 0; at < text.length(); at++) {
            String entity = switch (text.charAt(at)) {
                case '&' -> "&amp;";
                case '\'' -> "&#39;";
                case '"' -> "&quot;";
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '`' -> "&#x60;";
                case '=' -> "&#x3D;";
                default -> "";
            };
            if (!entity.isEmpty()) {
                escaped.append(text, done, at).append(entity);
                done = at + 1;
            }
        }
        return done == 0 ? text : escaped.append(text, done, text.length()).toString();
    }

    private static String resource(String path) {
        try (InputStream content =
                Objects.requireNonNull(HtmlReport.class.getClassLoader().getResourceAsStream(path), path)) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
