using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using Markov.Cells;

namespace Markov.Worker;

/// <summary>Compiles the notebooks that the grader sends, one after another. No code of a notebook runs here.</summary>
internal static class CompileService
{
    private const int MostExplained = 8;

    private const string Rehearsal = """
        var chain = Chain.Discrete("[1]");
        Answer($"{chain}", chain.States.Select(state => Frac(1, 2) * 2))
        """;

    public static void Serve(Channel channel)
    {
        var libraries = AssemblyFiles.In(AppContext.BaseDirectory, CellEnvironment.Grader.Libraries);
        var usual = new CellCompiler(
            CellEnvironment.Grader.Imports,
            AssemblyFiles.References([.. AssemblyFiles.CommonFramework, .. libraries])
        );
        var spare = AssemblyFiles.WholeFramework.Except(AssemblyFiles.CommonFramework);
        var compiler = new NotebookCompiler(usual, () => AssemblyFiles.References(spare));

        // The first compilation takes seconds, which must not count against a student's cell.
        _ = CellImage.Of(0, usual.Read(0, Rehearsal, null));
        channel.Done();
        while (true)
        {
            string?[] sources = [.. channel.Receive().AsArray().Select(source => (string?)source)];
            var failed = SendCells(channel, compiler, sources);

            // Only once every cell has been sent, so that explaining one can never cost another its marks.
            channel.Send(new() { ["compiled"] = true });
            SendExplanations(channel, failed.Take(MostExplained));
            channel.Done();
        }
    }

    // Gives the cells that failed, except those that would take too long to explain.
    private static CellImage[] SendCells(Channel channel, NotebookCompiler compiler, string?[] sources)
    {
        var sinceBegin = new Stopwatch();
        void Begin(int cell)
        {
            channel.Send(new() { ["begin"] = cell });
            sinceBegin.Restart();
        }

        var failed = new SortedDictionary<int, CellImage>();
        foreach (var image in compiler.Compile(sources, Begin))
        {
            channel.Send(Describe(image));
            failed.Remove(image.Cell);
            if (
                image.Failed is { } cell
                && !CompilerErrors.IsTooSlowToExplain(cell.SyntaxTrees[^1], sinceBegin.Elapsed)
            )
            {
                failed[image.Cell] = image;
            }
        }

        return [.. failed.Values];
    }

    private static void SendExplanations(Channel channel, IEnumerable<CellImage> failed)
    {
        var failedNames = new Dictionary<string, QuotedLine>();
        foreach (var image in failed)
        {
            var draft = new Draft(image.Failed!) { FailedNames = failedNames };
            var typed = new TypedCell(draft.Tree);
            if (CompilerErrors.Explain(draft, typed) is { Lines: [var line, ..] } explanation)
            {
                var reply = Describe(image);
                (reply["line"], reply["fault"]) = (line.Number, explanation.Original);
                reply["explanation"] = $"The line is {line.InBrief()}. {explanation.InBrief()}";
                channel.Send(reply);
            }

            DeclaredNames.Remember(draft, typed, failedNames);
        }
    }

    private static JsonObject Describe(CellImage image)
    {
        if (image.Errors is not [var error, ..])
        {
            return new() { ["cell"] = image.Cell, ["image"] = Convert.ToBase64String(image.Bytes) };
        }

        return new()
        {
            ["cell"] = image.Cell,
            ["line"] = error.Location.GetLineSpan().StartLinePosition.Line + 1,
            ["fault"] = error.GetMessage(CultureInfo.InvariantCulture),
        };
    }
}
