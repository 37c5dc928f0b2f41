import com.jayway.jsonpath.JsonPath;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.minidev.json.JSONValue;
import org.apache.jmeter.extractor.json.jsonpath.JSONManager;
import org.apache.oro.text.regex.PatternMatcherInput;
import org.apache.oro.text.regex.Perl5Compiler;
import org.apache.oro.text.regex.Perl5Matcher;

/** Reads lines of JSON, each [kind, expression, text], and prints what JMeter's libraries answer. */
public class LibraryAnswers {
  /** ORO can match at one place for ever. */
  private static final int MAX_MATCHES = 50;

  public static void main(String[] arguments) throws Exception {
    var out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    // The libraries log to standard output.
    System.setOut(System.err);
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = in.readLine()) != null; ) {
      var question = (List<?>) JSONValue.parse(line);
      Object answer;
      try {
        answer = answer((String) question.get(0), (String) question.get(1), (String) question.get(2));
      } catch (Exception refusal) {
        answer = "error";
      }
      out.println(JSONValue.toJSONString(answer));
    }
  }

  private static Object answer(String kind, String expression, String text) throws Exception {
    return switch (kind) {
      case "extractor" -> new JSONManager().extractWithJsonPath(text, expression);
      case "jayway" -> printed(JsonPath.read(text, expression));
      case "oro" -> oro(expression, text);
      case "java" -> java(expression, text);
      default -> throw new AssertionError("No such kind of question: " + kind);
    };
  }

  private static String printed(Object value) {
    return JSONValue.toJSONString(value instanceof Set<?> set ? new ArrayList<>(set) : value);
  }

  private static Object oro(String source, String text) throws Exception {
    var pattern = new Perl5Compiler().compile(source, Perl5Compiler.READ_ONLY_MASK);
    var matcher = new Perl5Matcher();
    var input = new PatternMatcherInput(text);
    var matches = new ArrayList<>();
    while (matches.size() < MAX_MATCHES && matcher.contains(input, pattern)) {
      matches.add(groups(matcher.getMatch().groups(), matcher.getMatch()::group));
    }
    return List.of(matcher.matches(text, pattern), matches);
  }

  private static Object java(String source, String text) {
    var matcher = Pattern.compile(source).matcher(text);
    var matches = new ArrayList<>();
    while (matcher.find()) matches.add(groups(matcher.groupCount() + 1, matcher::group));
    return List.of(matcher.reset().matches(), matches);
  }

  private static List<String> groups(int count, IntFunction<String> group) {
    return IntStream.range(0, count).mapToObj(group).toList();
  }
}
