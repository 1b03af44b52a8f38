namespace Markov.Cells;

/// <summary>
/// What a cell sees in each place where cells run. No host keeps a list of its own. These are names only, so that a
/// host may find the libraries on a disk or anywhere else.
/// </summary>
/// <param name="Imports">What is in scope without a <c>using</c>.</param>
/// <param name="Libraries">The assemblies that a cell can name, besides those of .NET.</param>
internal sealed record CellEnvironment(IReadOnlyList<CellImport> Imports, IReadOnlyList<string> Libraries)
{
    /// <summary>What <c>setup.csx</c> imports.</summary>
    public static IReadOnlyList<CellImport> CourseImports { get; } =
    [
        new("Markov"),
        new("Markov.Data"),
        new("Markov.Display"),
        new("Markov.Exercises"),
        new("Markov.Display.Figures", IsStatic: true),
        new("Markov.Exercises.Course", IsStatic: true),
        new("Markov.Shorthand", IsStatic: true),
    ];

    private static readonly string[] SharedLibraries =
    [
        "Markov",
        "Markov.Data",
        "Markov.Display",
        "Markov.Problems",
        "Markov.Checks",
        "Markov.Cells",
        "MathNet.Numerics",
        "Plotly.NET",
        "Plotly.NET.CSharp",
        "DynamicObj",
        "XPlot.Plotly",
    ];

    // A host that is not the kernel has to supply the kernel's helpers, such as display, and its copy of F#'s library.
    private static readonly CellImport KernelHelpers = new(typeof(KernelNames).FullName!, IsStatic: true);
    private const string FSharpLibrary = "FSharp.Core";

    /// <summary>The parts of .NET that the kernel imports by itself. Every other host follows it.</summary>
    public static IReadOnlyList<CellImport> KernelsOwnImports { get; } =
    [
        new("System"),
        new("System.Collections"),
        new("System.Collections.Generic"),
        new("System.Linq"),
        new("System.Text"),
        new("System.Threading.Tasks"),
    ];

    /// <summary>What the SDK imports into every console app by itself.</summary>
    public static IReadOnlyList<CellImport> SdksOwnImports { get; } =
    [
        new("System"),
        new("System.Collections.Generic"),
        new("System.IO"),
        new("System.Linq"),
        new("System.Net.Http"),
        new("System.Threading"),
        new("System.Threading.Tasks"),
    ];

    /// <summary>
    /// The assemblies of .NET that most cells are content with. A cell can name all the others too, but referring to
    /// them slows every cell down, so <see cref="NotebookCompiler"/> adds them only when they are missed.
    /// </summary>
    public static IReadOnlyList<string> CommonFramework { get; } =
    [
        "netstandard",
        "System.Private.CoreLib",
        "System.Runtime",
        "System.Collections",
        "System.Collections.Concurrent",
        "System.Collections.Immutable",
        "System.ComponentModel.Primitives",
        "System.Console",
        "System.Diagnostics.Process",
        "System.Linq",
        "System.Linq.Expressions",
        "System.Linq.Parallel",
        "System.Memory",
        "System.Net.Primitives",
        "System.Net.Sockets",
        "System.Numerics.Vectors",
        "System.Runtime.InteropServices",
        "System.Runtime.Numerics",
        "System.Text.Json",
        "System.Text.RegularExpressions",
        "System.Threading",
        "System.Threading.Tasks.Parallel",
        "Microsoft.CSharp",
    ];

    /// <summary>A notebook in the kernel, after <c>#!import setup.csx</c>.</summary>
    public static CellEnvironment Kernel { get; } =
        new([.. KernelsOwnImports, .. CourseImports], [.. SharedLibraries, "Markov.Exercises", "Markov.Hosting"]);

    /// <summary>
    /// A graded notebook. The worker's own assembly has stand-ins for the types of Markov.Exercises, which holds the
    /// solutions. The handout's first cells are not run, so what they import is imported here.
    /// </summary>
    public static CellEnvironment Grader { get; } =
        new(
            [.. Kernel.Imports, KernelHelpers, new("Markov.Problems.Homework", IsStatic: true)],
            [.. SharedLibraries, FSharpLibrary, "Markov.Worker"]
        );

    /// <summary>A notebook that has been converted to a console app.</summary>
    public static CellEnvironment App { get; } =
        new(
            [.. Kernel.Imports.Union(SdksOwnImports), KernelHelpers, new("Markov.Hosting")],
            [.. Kernel.Libraries, FSharpLibrary]
        );
}
