using System.Globalization;
using Markov.Problems;

namespace Markov.Cells;

/// <summary>One call of <c>Check</c> or <c>Answer</c>: what its source says, set against what the run has seen.</summary>
internal sealed class HandedIn(CellRun run, int call, string? names) : ISourceNotes
{
    private const int MostDigits = 30;

    private readonly RunningStep step = run.Step;

    public TupleNames? Names => NoteJson.Read<TupleNames>(names);

    /// <summary>Every division that might be named, with no number from the run.</summary>
    public IReadOnlyList<WholeDivision> Candidates => [.. Suspects.Select(suspect => suspect.Division)];

    private IEnumerable<Suspect> Suspects =>
        NoteJson.Read<Suspect[]>(step.Suspects)?.Where(suspect => suspect.Call == call) ?? [];

    public IReadOnlyList<WholeDivision> LostFractions()
    {
        WholeDivision[] lost = [.. Suspects.Select(Convict).OfType<WholeDivision>()];
        run.Divisions.StartRound(run.Step.Number);
        return lost;
    }

    /// <summary>Goes back to the call, for a function that is tried after the last cell.</summary>
    public void Resume()
    {
        run.Divisions.Forget(step.Number);
        run.Begin(step);
    }

    private static string Text(IFormattable number)
    {
        var digits = number.ToString(null, CultureInfo.InvariantCulture);
        return digits.Length <= MostDigits ? digits : $"{digits[..MostDigits]}…";
    }

    private WholeDivision? Convict(Suspect suspect)
    {
        var division = suspect.Division;
        if (suspect.Step is not { } during)
        {
            return division;
        }

        if (run.Divisions.Find(suspect.Site, during) is not { FirstLoss: { } loss } seen)
        {
            return null;
        }

        // A loop may have kept only its last result.
        if (!seen.WasLastLossy && during != step.Number)
        {
            division = division with { IsDoubtful = true };
        }

        return division.Quotient is not null
            ? division
            : division with
            {
                Operands = $"{Text(loss.Dividend)} / {Text(loss.Divisor)}",
                Quotient = Text(loss.Quotient),
            };
    }
}
