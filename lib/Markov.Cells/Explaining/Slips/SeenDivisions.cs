namespace Markov.Cells;

/// <summary>What the divisions of whole numbers in a cell did when it ran.</summary>
internal sealed class SeenDivisions(WatchedCell cell)
{
    /// <summary>Null if the division has not run, or was not watched.</summary>
    public Sighting? Of(DivisionSite site)
    {
        var watch = cell.Insertions.LastOrDefault(insertion =>
            insertion.Position == site.Right.SpanStart && insertion.Sites is { Count: 1 }
        );
        return watch is null ? null : CellRun.Current.Divisions.Latest(watch.Sites!.Single());
    }
}
