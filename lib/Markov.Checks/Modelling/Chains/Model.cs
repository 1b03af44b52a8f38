using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>A chain as someone wrote it, right or wrong, with what they said of its states.</summary>
/// <param name="States">The names.</param>
/// <param name="Weights">By row and column.</param>
/// <param name="Shows">What each state was said to show, if anything.</param>
/// <param name="Start">Where the chain was said to start.</param>
internal sealed partial record Model(string[] States, Weight[][] Weights, string?[] Shows, int? Start)
{
    public const int MostStates = 30;

    /// <summary>Whether the weights are rates. Then the diagonal counts only as something to be checked.</summary>
    public bool IsContinuous { get; init; }

    /// <summary>Whether some rate was typed in another unit than the question's, and converted.</summary>
    public bool IsConverted { get; init; }

    public int Count => States.Length;

    public IEnumerable<int> All => Enumerable.Range(0, Count);

    /// <summary>Whether some number could be the rounding of another.</summary>
    public bool HasDecimals => Weights.Any(row => row.Any(weight => weight.IsDecimal && !weight.IsZero));

    public IEnumerable<string> Symbols =>
        Weights.SelectMany(row => row).SelectMany(weight => weight.Value.SymbolNames).Distinct();

    /// <summary>The weight of a move. In continuous time, staying is not one.</summary>
    public Weight Move(int from, int to) => IsContinuous && from == to ? default : Weights[from][to];

    public IEnumerable<int> Next(int state) => All.Where(to => !Move(state, to).IsZero);

    public Symbolic Outflow(int state) =>
        Next(state).Aggregate(Symbolic.Zero, (sum, to) => sum + Move(state, to).Value);

    /// <summary>An entry of P or of Q.</summary>
    public Symbolic Entry(int from, int to) => IsContinuous && from == to ? -Outflow(from) : Weights[from][to].Value;

    /// <summary>The state and all that it leads to, the nearest first.</summary>
    public List<int> ReachedFrom(int state)
    {
        List<int> reached = [state];
        for (var i = 0; i < reached.Count; i++)
        {
            reached.AddRange([.. Next(reached[i]).Except(reached)]);
        }

        return reached;
    }

    public Model Restored(Func<Fraction, Fraction> restore) =>
        this with
        {
            Weights = [.. Weights.Select(row => Array.ConvertAll(row, weight => weight.Restored(restore)))],
        };

    public string Quote(int state) => Wording.Quote(States[state]);

    /// <summary>The standard form: arrows as a student could type them, which read back as this model.</summary>
    public override string ToString()
    {
        var shows = All.Where(i => Shows[i] is not null).Select(i => $"{Typed(States[i])} shows {Typed(Shows[i]!)}");
        string[] start = Start is { } first ? [$"start: {Typed(States[first])}"] : [];
        return string.Join("; ", [.. All.SelectMany(ArrowsFrom), .. shows, .. start]);
    }

    private static string Typed(string name) => PlainName().IsMatch(name) ? name : $"\"{name}\"";

    // A state with no arrow keeps its place through an arrow of weight 0.
    private IEnumerable<string> ArrowsFrom(int from) =>
        All.Where(to => !Weights[from][to].IsZero)
            .DefaultIfEmpty(from)
            .Select(to => $"{Typed(States[from])} → {Typed(States[to])}: {Weights[from][to]}");

    [GeneratedRegex(@"\A[\p{L}\p{N}_]+\z")]
    private static partial Regex PlainName();
}
