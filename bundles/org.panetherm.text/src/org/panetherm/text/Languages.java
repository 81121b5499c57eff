package org.panetherm.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The resource bundles beside this class: {@code messages_en.properties}, and one such file for
 * each further language. What a language lacks is said in English.
 */
public final class Languages {
  private static final Map<String, Properties> BUNDLES = new ConcurrentHashMap<>();

  private static final ClassValue<String> TOPICS =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> keys) {
          String name = keys.getSimpleName();
          var topic = new StringBuilder();
          for (char letter :
              name.substring(0, name.length() - (name.endsWith("Text") ? 4 : 0)).toCharArray()) {
            topic.append(Character.isUpperCase(letter) && !topic.isEmpty() ? "-" : "");
            topic.append(Character.toLowerCase(letter));
          }
          return topic.toString();
        }
      };

  private Languages() {}

  /** English, and then the others by their ISO 639-1 codes. */
  public static List<Locale> available() {
    return Stream.concat(Stream.of("en"), Stream.of(Locale.getISOLanguages()))
        .distinct()
        .filter(code -> Languages.class.getResource(file(code)) != null)
        .map(Locale::forLanguageTag)
        .toList();
  }

  static String topic(Class<?> keys) {
    return TOPICS.get(keys);
  }

  /** A key that no bundle has, such as one from stored results of another build, gives itself. */
  static String pattern(String key, Locale language) {
    String pattern = bundle(language.getLanguage()).getProperty(key);
    return pattern != null ? pattern : bundle("en").getProperty(key, key);
  }

  private static Properties bundle(String code) {
    return BUNDLES.computeIfAbsent(code, Languages::read);
  }

  private static Properties read(String code) {
    var bundle = new Properties();
    try (InputStream in = Languages.class.getResourceAsStream(file(code))) {
      if (in != null) {
        bundle.load(new InputStreamReader(in, UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bundle;
  }

  private static String file(String code) {
    return "messages_" + code + ".properties";
  }
}
