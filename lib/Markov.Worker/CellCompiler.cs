using System.Globalization;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Worker;

/// <summary>
/// Compiles a notebook's cells as the kernel does: each is a script that sees the ones before it. No code of the
/// notebook runs here, and with no resolvers a cell cannot have a file read by <c>#r</c> or <c>#load</c>.
/// </summary>
internal sealed class CellCompiler(Channel channel)
{
    private static readonly CSharpParseOptions Syntax = new(
        LanguageVersion.Latest,
        DocumentationMode.None,
        SourceCodeKind.Script
    );

    private static readonly string[] Usings =
    [
        "System",
        "System.Collections",
        "System.Collections.Generic",
        "System.Linq",
        "System.Text",
        "System.Threading.Tasks",
        "Markov",
        "Markov.Data",
        "Markov.Display",
        "Markov.Display.Figures",
        "Markov.Shorthand",
        "Markov.Problems.Homework",
        "Markov.Worker.NotebookNames",
    ];

    // Each reference costs time in every cell, so these are the parts of .NET that homework has a use for.
    private static readonly string[] Framework =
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

    private readonly MetadataReference[] references =
    [
        .. Framework
            .Select(name => Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), $"{name}.dll"))
            .Concat(WorkerFiles.Offered.Select(name => Path.Combine(AppContext.BaseDirectory, $"{name}.dll")))
            .Where(File.Exists)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    // Keeps the symbols of the references alive from one notebook to the next.
    private CSharpCompilation? first;

    public void Serve()
    {
        // The first compilation takes seconds, which must not count against a student's cell.
        first = Create(
            0,
            "var chain = Chain.Discrete(\"[1]\"); Answer($\"{chain}\", chain.States.Select(state => Frac(1, 2) * 2))",
            null
        );
        first.Emit(Stream.Null);
        channel.Done();
        while (true)
        {
            CompileAll([.. channel.Receive().AsArray().Select(source => (string?)source)]);
            channel.Done();
        }
    }

    // A cell that uses a name from further down has been moved, and is tried again at the end.
    private void CompileAll(string?[] sources)
    {
        const string UnknownName = "CS0103",
            UnknownType = "CS0246";
        CSharpCompilation? previous = null;
        List<int> waiting = [.. Enumerable.Range(0, sources.Length).Where(cell => sources[cell] is not null)];
        while (waiting.Count > 0)
        {
            var (postponed, mayHelp) = (new List<int>(), false);
            foreach (var cell in waiting)
            {
                channel.Send(new() { ["begin"] = cell });
                var compilation = Create(cell, sources[cell]!, previous);
                using var image = new MemoryStream();
                var emitted = compilation.Emit(image);
                if (
                    emitted.Diagnostics.FirstOrDefault(found => found.Severity == DiagnosticSeverity.Error) is { } error
                )
                {
                    var line = error.Location.GetLineSpan().StartLinePosition.Line + 1;
                    channel.Send(
                        new()
                        {
                            ["cell"] = cell,
                            ["line"] = line,
                            ["fault"] = error.GetMessage(CultureInfo.InvariantCulture),
                        }
                    );
                    postponed.AddRange(error.Id is UnknownName or UnknownType ? [cell] : []);
                    continue;
                }

                // A cell of comments or usings has no image.
                (previous, mayHelp) = (compilation, postponed.Count > 0);
                channel.Send(new() { ["cell"] = cell, ["image"] = Convert.ToBase64String(image.ToArray()) });
            }

            waiting = mayHelp ? postponed : [];
        }
    }

    private CSharpCompilation Create(int cell, string source, CSharpCompilation? previous) =>
        CSharpCompilation.CreateScriptCompilation(
            FormattableString.Invariant($"cell{cell}"),
            CSharpSyntaxTree.ParseText(source, Syntax),
            previous is null ? references : [],
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                scriptClassName: FormattableString.Invariant($"{CellHost.ClassPrefix}{cell}"),
                usings: previous is null ? Usings : [],
                allowUnsafe: true,
                warningLevel: 0,
                concurrentBuild: false
            ),
            previous,
            typeof(object)
        );
}
