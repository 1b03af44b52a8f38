using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>A cell after some mends.</summary>
/// <param name="Draft">The cell as it then is.</param>
/// <param name="Mends">In the order in which they were made.</param>
/// <param name="Lines">The lines, from 0, that had the fault or were changed.</param>
internal sealed record Repaired(Draft Draft, IReadOnlyList<Mend> Mends, IReadOnlySet<int> Lines);

/// <summary>
/// Looks for mends after which the faulty lines compile and hold no silent slip. One slip often hides another, as in
/// <c>x = [1/2, 1/2]</c>, so it goes on until none is left, and turns back where a reading leads nowhere.
/// </summary>
internal sealed class Repair(Draft typed)
{
    private const int MostDrafts = 40;

    // Stop cannot end the search, so a long cell gets fewer drafts.
    private const int MostCharacters = 30_000;

    // Only a cell that is very slow to compile meets this limit.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(6);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly HashSet<string> seen = [typed.Text.ToString()];

    private bool IsSpent =>
        seen.Count > MostDrafts || clock.Elapsed > Patience || seen.Count * typed.Text.Length > MostCharacters;

    /// <summary>Null unless one of the mends leads to lines that compile.</summary>
    /// <param name="mends">The readings of the fault, the likeliest first.</param>
    /// <param name="line">The line of the fault, from 0.</param>
    public Repaired? From(IEnumerable<Mend> mends, int line) => Try(new(typed, [], new HashSet<int> { line }), mends);

    private static Repaired Apply(Repaired state, Mend mend)
    {
        var (before, after) = (state.Draft, state.Draft.With(mend.Edits));
        int Moved(int position) =>
            position
            + mend.Edits.Where(edit => edit.Span.End < position).Sum(edit => edit.NewText!.Length - edit.Span.Length);

        IEnumerable<int> LinesOf(TextChange edit)
        {
            var start = Moved(edit.Span.Start);
            var first = after.LineOf(start);
            return Enumerable.Range(first, after.LineOf(start + edit.NewText!.Length) - first + 1);
        }

        var kept = state.Lines.Select(line => after.LineOf(Moved(before.Text.Lines[line].Start)));
        return new(after, [.. state.Mends, mend], kept.Concat(mend.Edits.SelectMany(LinesOf)).ToHashSet());
    }

    private Repaired? Try(Repaired state, IEnumerable<Mend> mends)
    {
        foreach (var mend in mends.TakeWhile(_ => !IsSpent))
        {
            // A reading that is sure, and has no edits, says that any rewrite would be a guess.
            if (mend.Edits.Count == 0)
            {
                return null;
            }

            var next = Apply(state, mend);
            if (seen.Add(next.Draft.Text.ToString()) && Finish(next) is { } repaired)
            {
                return repaired;
            }
        }

        return null;
    }

    private Repaired? Finish(Repaired state)
    {
        var draft = state.Draft;
        if (draft.Errors is [var next, ..])
        {
            return Try(
                state with
                {
                    Lines = state.Lines.Append(draft.LineOf(next)).ToHashSet(),
                },
                Rules.For(new(draft, next))
            ) ?? IfOnlyOthersFail(state);
        }

        return SlipsIn(state) is [_, ..] slips ? Try(state, slips) : state;
    }

    // The lines are mended if all that still fails is elsewhere, and failed before.
    private Repaired? IfOnlyOthersFail(Repaired state)
    {
        var draft = state.Draft;
        var failedBefore = typed.Errors.Select(typed.LineOf).Except(state.Lines).ToHashSet();
        var isSound =
            draft.Text.Lines.Count == typed.Text.Lines.Count
            && draft.Errors.All(error =>
                failedBefore.Contains(draft.LineOf(error)) && !IsInMendedStatement(state, error)
            );
        return isSound && SlipsIn(state).Count == 0 ? state : null;
    }

    private static bool IsInMendedStatement(Repaired state, Diagnostic error)
    {
        var draft = state.Draft;
        var statement = draft
            .Root.ChildNodes()
            .LastOrDefault(member => member.SpanStart <= error.Location.SourceSpan.Start);
        return statement is null
            || state.Lines.Any(line =>
                line >= draft.LineOf(statement.SpanStart) && line <= draft.LineOf(statement.Span.End)
            );
    }

    private static IReadOnlyList<Mend> SlipsIn(Repaired state)
    {
        var doubt = state.Mends.Any(mend => mend.IsForeign) ? Doubt.Every : Doubt.Likely;
        var slips = Slips
            .In(state.Draft, doubt)
            .FirstOrDefault(slip => state.Lines.Contains(state.Draft.LineOf(slip[0].Place.Start)));
        return slips ?? [];
    }
}
