package org.polarscope.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Awgn;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.AtomicFiles;
import org.polarscope.core.io.ResultSet;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.Primitive;
import org.polarscope.core.program.Program;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.NodeType;
import org.polarscope.core.tree.Op;

@AnalyzeClasses(packages = "org.polarscope", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    @ArchTest
    static final ArchRule CORE_HAS_NO_INTERFACE = noClasses()
            .that()
            .resideInAPackage("org.polarscope.core..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("javafx..", "java.awt..", "org.polarscope.app..");

    /** The parts of a link come first, then the link, the services and the files. Each may use only those before it. */
    @ArchTest
    static final ArchRule CORE_FLOWS_ONE_WAY = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("channel")
            .definedBy("..core.channel..")
            .layer("construction")
            .definedBy("..core.construction..")
            .layer("code")
            .definedBy("..core.code..", "..core.convolution..", "..core.framing..")
            .layer("tree")
            .definedBy("..core.tree..")
            .layer("program")
            .definedBy("..core.program..")
            .layer("machine")
            .definedBy("..core.machine..")
            .layer("link")
            .definedBy("..core.link..")
            .layer("simulation")
            .definedBy("..core.simulation..")
            .layer("alteration")
            .definedBy("..core.alteration..")
            .layer("services")
            .definedBy("..core.prediction..", "..core.search..", "..core.distance..", "..core.trace..")
            .layer("io")
            .definedBy("..core.io..", "..core.hardware..")
            .whereLayer("channel")
            .mayNotAccessAnyLayer()
            .whereLayer("construction")
            .mayOnlyAccessLayers("channel")
            .whereLayer("code")
            .mayOnlyAccessLayers("channel", "construction")
            .whereLayer("tree")
            .mayOnlyAccessLayers("code")
            .whereLayer("program")
            .mayOnlyAccessLayers("code", "tree")
            .whereLayer("machine")
            .mayOnlyAccessLayers("code", "tree", "program")
            .whereLayer("link")
            .mayOnlyAccessLayers("channel", "construction", "code", "tree", "program")
            .whereLayer("simulation")
            .mayOnlyAccessLayers("channel", "construction", "code", "tree", "program", "link")
            .whereLayer("alteration")
            .mayOnlyAccessLayers("construction", "code", "tree", "program", "link")
            .whereLayer("services")
            .mayOnlyBeAccessedByLayers("io")
            .whereLayer("io")
            .mayNotBeAccessedByAnyLayer();

    /** The others are released types that have only (n, k). */
    @ArchTest
    static final ArchRule ONLY_A_LINK_STATES_A_RATE = noClasses()
            .that()
            .doNotBelongToAnyOf(
                    Link.class,
                    Framing.class,
                    Rate.class,
                    Awgn.class,
                    ResultSet.class,
                    PolarCode.class,
                    DecoderTree.class)
            .should()
            .accessTargetWhere(DescribedPredicate.describe(
                    "a rate is made",
                    access -> access.getTargetOwner().isEquivalentTo(Rate.class)
                            && access.getName().equals("<init>")));

    @ArchTest
    static final ArchRule CONVERSIONS_ASK_THE_LINK = noClasses()
            .that()
            .doNotBelongToAnyOf(Tally.class, DecoderTree.class)
            .should()
            .accessTargetWhere(DescribedPredicate.describe(
                    "a released method takes the rate to be k/N",
                    access -> access.getTarget()
                            .getFullName()
                            .matches(
                                    ".*\\.(Awgn\\.(sigma|ebN0Db|esN0Db)\\(.*|PolarCode\\.rate\\(\\)|Tally\\.ber\\(int\\)"
                                            + "|DecoderTree\\.(bitsPerCycle|throughputMbps)\\(\\))")));

    @ArchTest
    static final ArchRule NO_PACKAGE_CYCLES =
            slices().matching("org.polarscope.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule COMMANDS_AND_FIGURES_NEED_NO_WINDOW = noClasses()
            .that()
            .resideInAnyPackage(
                    "..app.cli..",
                    "..app.figure..",
                    "..app.draw..",
                    "..app.text..",
                    "..app.curves..",
                    "..app.saved..",
                    "..app.assets..",
                    "..app.render..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("javafx..");

    @ArchTest
    static final ArchRule THE_MODEL_TOUCHES_NO_CONTROL = noClasses()
            .that()
            .resideInAnyPackage("..app.workspace..", "..app.model..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("javafx.scene..", "javafx.stage..");

    @ArchTest
    static final ArchRule VIEWS_NEVER_CALL_EACH_OTHER =
            slices().matching("org.polarscope.app.view.(*)..").should().notDependOnEachOther();

    @ArchTest
    static final ArchRule RELEASED_ENUMS_ARE_ONLY_ADAPTERS = noClasses()
            .that()
            .doNotBelongToAnyOf(
                    NodeType.class,
                    Op.class,
                    Primitive.class,
                    org.polarscope.core.tree.Node.class,
                    DecoderProfile.class,
                    Instruction.class,
                    Program.class)
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(NodeType.class, Op.class, Primitive.class)
            .orShould()
            .callMethod(org.polarscope.core.tree.Node.class, "type")
            .orShould()
            .callMethod(Instruction.class, "op");

    @ArchTest
    static void fewClassesKnowTheInsideOfNodesAndTheEngine(JavaClasses classes) {
        List<String> files = classes.stream()
                .filter(type -> type.getPackageName().startsWith("org.polarscope.app"))
                .filter(type -> type.getDirectDependenciesFromSelf().stream()
                        .map(use -> use.getTargetClass().getPackageName())
                        .anyMatch(name -> name.endsWith(".internal.nodes") || name.endsWith(".internal.engine")))
                .map(type -> type.getName().replaceFirst("\\$.*", ""))
                .distinct()
                .toList();
        assertThat(files).isNotEmpty().hasSizeLessThanOrEqualTo(12).noneMatch(name -> name.contains(".cli."));
    }

    /** The exceptions are pairs that have both been released. */
    @ArchTest
    static void noTwoTypesShareAName(JavaClasses classes) {
        Set<String> released = Set.of(AtomicFiles.Content.class.getName(), Primitive.Kind.class.getName());
        assertThat(classes.stream()
                        .filter(type -> !type.isAnonymousClass() && !released.contains(type.getName()))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.isEmpty() && !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @ArchTest
    static final ArchRule NO_COMMAND_USES_A_VIEW = noClasses()
            .that()
            .resideInAPackage("..app.cli..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("..app.view..", "..app.window..", "..app.ui..");

    @ArchTest
    static final ArchRule MODELS_LIVE_OUTSIDE_THE_VIEWS =
            noClasses().that().resideInAPackage("..app.view..").should().haveSimpleNameEndingWith("Model");

    @ArchTest
    static final ArchRule NO_MODEL_USES_A_VIEW = noClasses()
            .that()
            .resideInAnyPackage("..app.workspace..", "..app.model..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("..app.view..", "..app.window..", "..app.ui..");

    /** It counts every use of such a type, whether or not the file imports it. */
    @ArchTest
    static void theAppIsAClientOfThePublicLibrary(JavaClasses classes) {
        List<String> files = filesOf(
                classes,
                type -> type.getPackageName().startsWith("org.polarscope.app")
                        && type.getDirectDependenciesFromSelf().stream()
                                .map(use -> use.getTargetClass().getPackageName())
                                .anyMatch(name -> name.matches("org\\.polarscope\\.core.*\\.internal\\b.*")));
        assertThat(files).isNotEmpty().hasSizeLessThanOrEqualTo(30).noneMatch(name -> name.contains(".cli."));
    }

    @ArchTest
    static void fewFilesAskWhetherADecoderIsAList(JavaClasses classes) {
        assertThat(filesOf(
                        classes,
                        type -> type.getAccessesFromSelf().stream()
                                .anyMatch(access -> access.getTargetOwner().isEquivalentTo(DecoderProfile.class)
                                        && access.getName().equals("isList"))))
                .isNotEmpty()
                .hasSizeLessThanOrEqualTo(6);
    }

    private static List<String> filesOf(JavaClasses classes, Predicate<JavaClass> chosen) {
        return classes.stream()
                .filter(chosen)
                .map(type -> type.getName().replaceFirst("\\$.*", ""))
                .distinct()
                .toList();
    }
}
