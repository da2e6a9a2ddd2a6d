package io.hoistwright.rulebook.match;

import io.hoistwright.table.Row;
import java.lang.reflect.Constructor;
import java.util.List;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.KeepReferenceOption;

/** Compiled rules, loaded into Drools. It holds no table or catalog, so releases that differ only in those share it. */
final class RuleBase {
    private final ClassLoader loader;
    private final KieBase base;
    private final KieSessionConfiguration sessions;

    RuleBase(CompiledRules compiled) {
        this.loader = compiled.newLoader();
        // Drools keeps the loader under which it first looks for its services, which must not be a passing one.
        this.sessions = ContextLoader.with(RuleBase.class.getClassLoader(), RuleBase::unreferencedSessions);
        List<Model> models = compiled.modelClasses().stream()
                .<Model>map(name -> create(constructor(name, Model.class)))
                .toList();
        this.base = ContextLoader.with(loader, () -> KieBaseBuilder.createKieBaseFromModel(models));
    }

    /** Drools would keep every session that is not disposed of, and with it the tables of a release long gone. */
    private static KieSessionConfiguration unreferencedSessions() {
        KieSessionConfiguration configuration = KieServices.get().newKieSessionConfiguration();
        configuration.setOption(KeepReferenceOption.NO);
        return configuration;
    }

    KieSession newSession() {
        return ContextLoader.with(RuleBase.class.getClassLoader(), () -> base.newKieSession(sessions, null));
    }

    Constructor<? extends Fact> constructor(FactType type) {
        return constructor(RuleProgram.PACKAGE + "." + type.className(), Fact.class, Object[].class, Row.class);
    }

    private <T> Constructor<? extends T> constructor(String className, Class<T> kind, Class<?>... parameters) {
        try {
            return loader.loadClass(className).asSubclass(kind).getConstructor(parameters);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The compiled rules lack " + className, e);
        }
    }

    static <T> T create(Constructor<? extends T> constructor, @Nullable Object... arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot create " + constructor.getName(), e);
        }
    }
}
