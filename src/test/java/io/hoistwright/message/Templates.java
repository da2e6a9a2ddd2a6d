package io.hoistwright.message;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Finds, in the source, every sentence that a user of the console or a reader of a note may meet. */
final class Templates extends TreeScanner<Void, Void> {
    private static final Pattern TAKES_A_TEMPLATE = Pattern.compile(
            "(\\w+\\.)?t|Message\\.of|.*\\.problem|problem|.*(problems|warnings).*\\.add|Spelling\\.unknown|RefusedException(\\.\\w+)?|BadInputException|Citation|assumption");

    /** These speak only to an operator or to a program. */
    private static final Pattern ENGLISH_ONLY = Pattern.compile(".*[/\\\\](cli|api|database)[/\\\\].*");

    private final SortedSet<String> found = new TreeSet<>();

    static SortedSet<String> inSource() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        Templates templates = new Templates();
        try (Stream<Path> all = Files.walk(Path.of("src", "main", "java"));
                StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            List<Path> sources = all.filter(path -> path.toString().endsWith(".java")
                            && !ENGLISH_ONLY.matcher(path.toString()).matches())
                    .toList();
            templates.scan(
                    ((JavacTask) compiler.getTask(
                                    null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources)))
                            .parse(),
                    null);
        }
        templates.found.removeIf(
                text -> !text.matches("(?s).*\\p{L}{2}.*") || text.contains("\\") || text.endsWith(".yaml"));
        return templates.found;
    }

    @Override
    public Void visitLiteral(LiteralTree literal, Void unused) {
        if (literal.getValue() instanceof String text && text.contains("{0}")) {
            found.add(text);
        }
        return null;
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        take(call.getMethodSelect(), call.getArguments());
        return super.visitMethodInvocation(call, unused);
    }

    @Override
    public Void visitNewClass(NewClassTree call, Void unused) {
        take(call.getIdentifier(), call.getArguments());
        return super.visitNewClass(call, unused);
    }

    private void take(ExpressionTree callee, List<? extends ExpressionTree> arguments) {
        if (TAKES_A_TEMPLATE.matcher(callee.toString()).matches()) {
            arguments.stream()
                    .map(Templates::texts)
                    .filter(texts -> !texts.isEmpty())
                    .findFirst()
                    .ifPresent(found::addAll);
        }
    }

    private static List<String> texts(ExpressionTree argument) {
        if (argument instanceof ConditionalExpressionTree choice) {
            return Stream.of(choice.getTrueExpression(), choice.getFalseExpression())
                    .flatMap(branch -> texts(branch).stream())
                    .toList();
        }
        return argument instanceof LiteralTree literal && literal.getValue() instanceof String text
                ? List.of(text)
                : List.of();
    }
}
