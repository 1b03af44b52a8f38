using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Cells;

/// <summary>Compiles as much of a whole notebook as it can, whatever state its cells are in.</summary>
internal sealed class NotebookCompiler
{
    // Guarding compiles a cell several times, which with lambdas this deep could use up the time allowed for a notebook.
    private const int UnguardedDepth = 4;

    private readonly CellCompiler usual;
    private readonly Lazy<SpareReferences> spare;
    private readonly Lazy<CellCompiler> complete;

    /// <param name="usual">Has the references that most notebooks need.</param>
    /// <param name="findSpare">Gives the other references. It is not called until some cell fails to compile.</param>
    public NotebookCompiler(CellCompiler usual, Func<IReadOnlyList<PortableExecutableReference>> findSpare)
    {
        this.usual = usual;
        spare = new(() => new SpareReferences(findSpare()));
        complete = new(() => usual.With(spare.Value.References));
    }

    /// <summary>
    /// The cells, each as soon as it is compiled. A cell may come more than once: its last image replaces the others,
    /// and the cells must run in the order of their last images.
    /// </summary>
    /// <param name="sources">The code of each cell; null where there is none.</param>
    /// <param name="onBegin">Is told of each cell before work on it, which may never end.</param>
    public IEnumerable<CellImage> Compile(IReadOnlyList<string?> sources, Action<int> onBegin)
    {
        var moved = new MovedCells(sources, onBegin);
        var latest = new Dictionary<int, CellImage>();
        IEnumerable<CellImage> Remember(IEnumerable<CellImage> images) =>
            images.Select(image => latest[image.Cell] = image);

        // A second attempt must not cost a cell that compiled in the first.
        CellImage[] IfNoWorse(CellImage[] again) => Compiled(again).IsSupersetOf(Compiled(latest.Values)) ? again : [];

        var compiler = usual;
        foreach (var image in Remember(CompileWith(compiler, moved, [], onBegin)))
        {
            yield return image;
        }

        // More references may mend a cell, but can also make a name ambiguous.
        if (latest.Values.SelectMany(image => image.Errors).Any(error => spare.Value.MayMend(error)))
        {
            foreach (var image in Remember(IfNoWorse([.. CompileWith(complete.Value, moved, [], onBegin)])))
            {
                compiler = complete.Value;
                yield return image;
            }
        }

        // A cell is moved only if it then takes the notebook's own meaning of the name.
        List<int> early = [.. latest.Values.Where(image => image.BorrowsName).Select(image => image.Cell).Order()];
        while (early.Count > 0)
        {
            CellImage[] again = [.. CompileWith(compiler, moved, early, onBegin)];
            var mended = Compiled(again.Where(image => !image.BorrowsName));
            if (early.RemoveAll(cell => !mended.Contains(cell)) == 0)
            {
                foreach (var image in IfNoWorse(again))
                {
                    yield return image;
                }

                yield break;
            }
        }
    }

    private static HashSet<int> Compiled(IEnumerable<CellImage> images) =>
        [.. images.Where(image => image.Compiles).Select(image => image.Cell)];

    // A cell that uses a name from further down has been moved, and is tried again at the end. The early ones, which
    // would compile with another meaning, go to the end untried.
    private static IEnumerable<CellImage> CompileWith(
        CellCompiler compiler,
        MovedCells moved,
        List<int> early,
        Action<int> onBegin
    )
    {
        CSharpCompilation? previous = null;
        var history = new CellHistory();
        List<int> waiting = [.. moved.CellsWithCode.Except(early), .. early];
        while (waiting.Count > 0)
        {
            var postponed = new List<int>();
            var retryMayHelp = false;
            foreach (var cell in waiting)
            {
                onBegin(cell);
                var typed = compiler.Read(cell, moved.SourceOf(cell), previous);
                var watched = history.Watch(
                    typed,
                    guarded: !NestedLambdas.Reach(UnguardedDepth, typed.SyntaxTrees[^1])
                );
                var compilation = watched.Compilation;
                var image = CellImage.Of(cell, compilation);
                yield return image with
                {
                    BorrowsName = image.Compiles && moved.BorrowsName(cell, compilation),
                };
                if (image.Compiles)
                {
                    history.Accept(watched, compilation);
                    previous = compilation;
                    retryMayHelp = postponed.Count > 0;
                }
                else if (moved.MayNeedLaterCell(image))
                {
                    postponed.Add(cell);
                }
            }

            waiting = retryMayHelp ? postponed : [];
        }
    }
}
