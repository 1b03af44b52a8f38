using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Cells;

/// <summary>Makes as many of a cell's insertions as compile. One that fails costs no guard but its own.</summary>
/// <param name="untouched">The cell as it was typed, with no insertions.</param>
/// <param name="onFault">Is told why something was left out.</param>
internal sealed class CellRewriter(WatchedCell untouched, Action<Exception> onFault)
{
    private const int MostAttempts = 5;

    /// <param name="watching">The calls of <see cref="CellWatch"/>, which are made or left out together.</param>
    /// <param name="toGuard">From <see cref="GuardFinder.Candidates"/>.</param>
    public WatchedCell Rewrite(IReadOnlyList<Insertion> watching, SyntaxNode[] toGuard)
    {
        if ((watching.Count == 0 && toGuard.Length == 0) || ErrorsIn(untouched).Length > 0)
        {
            return untouched;
        }

        var finder = new GuardFinder(untouched.Typed, untouched.Number);
        List<Guard> guards = [.. toGuard.Select(construct => TryGuard(finder, construct)).OfType<Guard>()];
        var whole = With(watching, guards);
        return Compiles(whole) ? whole : Salvage(Compiles(With(watching, [])) ? watching : [], guards);
    }

    /// <summary>The cell with these insertions, and with each guard that then compiles.</summary>
    public WatchedCell Salvage(IReadOnlyList<Insertion> watching, List<Guard> guards)
    {
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            var cell = With(watching, guards);
            var errors = ErrorsIn(cell);
            if (errors.Length == 0)
            {
                return cell;
            }

            var places = errors.Select(error => cell.TypedPosition(error.Location.SourceSpan.Start));
            guards = [.. guards.Except(places.Select(place => Innermost(guards, place)).OfType<Guard>())];
        }

        return With(watching, []);
    }

    private static Guard? Innermost(List<Guard> guards, int position) =>
        guards.Where(guard => guard.Span.IntersectsWith(position)).MinBy(guard => guard.Span.Length);

    private static Diagnostic[] ErrorsIn(WatchedCell cell) =>
        [.. cell.Compilation.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error)];

    private bool Compiles(WatchedCell cell)
    {
        if (cell.Insertions.Count == 0 || ErrorsIn(cell) is not [var error, ..])
        {
            return true;
        }

        onFault(new InvalidOperationException($"{error} in {cell.Source}"));
        return false;
    }

    private Guard? TryGuard(GuardFinder finder, SyntaxNode construct)
    {
        try
        {
            return finder.For(construct);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            onFault(error);
            return null;
        }
    }

    private WatchedCell With(IReadOnlyList<Insertion> watching, List<Guard> guards)
    {
        var insertions = CellEdits.Ordered(guards.SelectMany(guard => guard.Insertions).Concat(watching));
        if (insertions.Count == 0)
        {
            return untouched;
        }

        var cell = untouched with { Insertions = insertions };
        var tree = cell.Typed.SyntaxTree;
        var edited = CSharpSyntaxTree.ParseText(cell.Source, (CSharpParseOptions)tree.Options);
        return cell with { Compilation = cell.Compilation.ReplaceSyntaxTree(tree, edited) };
    }
}
