package org.railbench.station.library;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ClassFile;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.Compiler;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.batch.CompilationUnit;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.env.NameEnvironmentAnswer;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblemFactory;
import org.railbench.interlocking.Station;

/** Compiles in memory with the pinned Eclipse compiler, so that the bytes do not depend on the user's JDK. */
final class JavaCompiler {
    private static final Map<String, String> OPTIONS = Map.of(
            CompilerOptions.OPTION_Source, CompilerOptions.VERSION_17,
            CompilerOptions.OPTION_Compliance, CompilerOptions.VERSION_17,
            CompilerOptions.OPTION_TargetPlatform, CompilerOptions.VERSION_17,
            CompilerOptions.OPTION_LineNumberAttribute, CompilerOptions.DO_NOT_GENERATE,
            CompilerOptions.OPTION_SourceFileAttribute, CompilerOptions.DO_NOT_GENERATE);

    private JavaCompiler() {}

    /** Returns the class files by their path in a JAR. */
    static SortedMap<String, byte[]> compile(SortedMap<String, String> sourcesByClassName) {
        SortedMap<String, byte[]> classes = new TreeMap<>();
        ICompilationUnit[] units = sourcesByClassName.entrySet().stream()
                .map(source -> new CompilationUnit(
                        source.getValue().toCharArray(), source.getKey().replace('.', '/') + ".java", null))
                .toArray(ICompilationUnit[]::new);
        new Compiler(
                        new StationClassPath(),
                        DefaultErrorHandlingPolicies.exitOnFirstError(),
                        new CompilerOptions(OPTIONS),
                        result -> collect(result, classes),
                        new DefaultProblemFactory(Locale.ROOT))
                .compile(units);
        return classes;
    }

    private static void collect(CompilationResult result, Map<String, byte[]> classes) {
        if (result.hasErrors()) {
            throw new IllegalStateException(
                    "The generated code does not compile: " + result.getErrors()[0].getMessage());
        }
        for (ClassFile file : result.getClassFiles()) {
            classes.put(new String(file.fileName()) + ".class", file.getBytes());
        }
    }

    /** The JDK and the station interface, read through the class loader so that it also works inside the IDE. */
    private static final class StationClassPath implements INameEnvironment {
        @Override
        public NameEnvironmentAnswer findType(char[][] compoundName) {
            String resource = "/" + new String(CharOperation.concatWith(compoundName, '/')) + ".class";
            Class<?> neighbour = resource.startsWith("/java/") ? Object.class : Station.class;
            try (InputStream content = neighbour.getResourceAsStream(resource)) {
                return content == null
                        ? null
                        : new NameEnvironmentAnswer(
                                new ClassFileReader(content.readAllBytes(), resource.toCharArray()), null);
            } catch (IOException | ClassFormatException unreadable) {
                throw new IllegalStateException("Cannot read " + resource, unreadable);
            }
        }

        @Override
        public NameEnvironmentAnswer findType(char[] typeName, char[][] packageName) {
            return findType(CharOperation.arrayConcat(packageName, typeName));
        }

        @Override
        public boolean isPackage(char[][] parentPackageName, char[] packageName) {
            return Character.isLowerCase(packageName[0]);
        }

        @Override
        public void cleanup() {
            // Every stream is closed as soon as it is read.
        }
    }
}
