using System.Reflection;
using Markov.Cells;
using Markov.Display;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Hosting;

/// <summary>
/// Runs inside the kernel. Most of the wait for the first cells is .NET translating the C# compiler and the libraries
/// to machine code. The kernel starts on one core, so another meanwhile rehearses those cells, and throws the results
/// away.
/// </summary>
internal static class WarmUp
{
    /// <summary>The environment variable through which .NET runs <see cref="StartupHook"/>.</summary>
    public const string Variable = "DOTNET_STARTUP_HOOKS";

    private const string FirstCell =
        """var weather = Chain.Discrete("[1/2 1/2; 1/4 3/4]"); weather.Evolve(from: 0, steps: 10).Chart()""";

    // What setup.csx and that cell need besides the kit.
    private static readonly string[] Referenced =
    [
        "System.Private.CoreLib",
        "System.Runtime",
        "netstandard",
        "System.Collections",
        "System.Linq",
        "System.Runtime.Numerics",
        "Microsoft.DotNet.Interactive",
        "Microsoft.DotNet.Interactive.CSharp",
        "Microsoft.DotNet.Interactive.Formatting",
    ];

    /// <summary>
    /// The rehearsal, if there is one. Only tests wait for it: a notebook does not depend on how it ends.
    /// </summary>
    public static Task? Rehearsal { get; private set; }

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            Rehearsal = Task.Factory.StartNew(
                Rehearse,
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
    }

    private static void Rehearse()
    {
        Compile([.. LoadedKit.Load(), .. Referenced.Select(Assembly.Load)]);
        Draw();
    }

    private static void Compile(Assembly[] assemblies)
    {
        MetadataReference[] references =
        [
            .. assemblies.Select(assembly => MetadataReference.CreateFromFile(assembly.Location)),
        ];
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            usings: CellEnvironment.KernelsOwnImports.Select(import => import.Name)
        );
        CSharpCompilation? cell = null;
        foreach (var (index, code) in Resource.Text(Libraries.SetupScript).Split("#!csharp").Append(FirstCell).Index())
        {
            var tree = CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(kind: SourceCodeKind.Script));
            cell = CSharpCompilation.CreateScriptCompilation(
                $"cell{index}",
                tree,
                references,
                options.WithScriptClassName($"Cell{index}"),
                cell
            );
            if (cell.Emit(Stream.Null) is { Success: false } failed)
            {
                throw new HostingException(
                    $"The rehearsed cell does not compile: {string.Join(' ', failed.Diagnostics)}"
                );
            }
        }
    }

    // A method of its own, so that nothing in it is looked for before the kit is loaded.
    private static void Draw()
    {
        var weather = Chain.Discrete("[1/2 1/2; 1/4 3/4]");
        foreach (var value in new object[] { weather, weather.Evolve(from: 0, steps: 10).Chart(), weather.Diagram() })
        {
            _ = (Renderer.Html(value), Renderer.Text(value));
        }
    }
}
