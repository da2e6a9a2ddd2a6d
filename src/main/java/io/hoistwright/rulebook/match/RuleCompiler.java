package io.hoistwright.rulebook.match;

import io.hoistwright.message.BadInputException;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.drools.modelcompiler.CanonicalKieModule;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message.Level;
import org.kie.api.builder.ReleaseId;

/** Has Drools compile a program to its executable model. */
final class RuleCompiler {
    private RuleCompiler() {}

    static CompiledRules compile(Map<String, String> sources) {
        ClassLoader application = RuleCompiler.class.getClassLoader();
        return ContextLoader.with(application, () -> {
            KieServices kie = KieServices.get();
            ReleaseId id = kie.newReleaseId(
                    "hoistwright", "rules", UUID.randomUUID().toString().replace("-", ""));
            KieFileSystem project = kie.newKieFileSystem().generateAndWritePomXML(id);
            sources.forEach(project::write);
            try {
                KieBuilder builder = kie.newKieBuilder(project, application).buildAll(ExecutableModelProject.class);
                if (builder.getResults().hasMessages(Level.ERROR)) {
                    throw new BadInputException(
                            "Drools cannot compile the conditions: {0}",
                            builder.getResults().getMessages(Level.ERROR).stream()
                                    .map(message -> message.getText())
                                    .toList());
                }
                return extract((InternalKieModule) builder.getKieModule(), id);
            } finally {
                kie.getRepository().removeKieModule(id);
            }
        });
    }

    private static CompiledRules extract(InternalKieModule module, ReleaseId id) {
        Map<String, byte[]> files = new TreeMap<>();
        module.getFileNames().stream()
                .filter(name -> name.endsWith(".class"))
                .forEach(name -> files.put(name, module.getBytes(name)));
        files.put(CompiledRules.MODEL_LIST, module.getBytes(CanonicalKieModule.getModelFileWithGAV(id)));
        return new CompiledRules(files);
    }
}
