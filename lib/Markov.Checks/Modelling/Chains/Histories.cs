using System.Numerics;

namespace Markov.Checks;

/// <summary>Puts into words a history on which a student's chain and the story differ, with the student's number only.</summary>
/// <param name="mine">The student's chain, from the state in question.</param>
/// <param name="story">The story, from its own.</param>
internal sealed class Histories(ObservedStory mine, ObservedStory story)
{
    // A smaller difference may be due to rounding, and a student could not find it by hand.
    private const double PlainDifference = 0.01;
    private static readonly int[] SymbolValues = [2, 3, 5, 7, 11, 13, 17, 19];

    private string Opening => $"Starting from {mine.Chain.Quote(mine.Start!.Value)}, your chain";

    /// <summary>The first half of a sentence.</summary>
    /// <param name="differing">From <see cref="Behaviour.Differences"/>.</param>
    public string Describe(IReadOnlyList<string[]> differing)
    {
        var history = differing.FirstOrDefault(DiffersPlainly) ?? differing[0];
        var value = Exactly(mine, history);
        if (!mine.Chain.IsContinuous)
        {
            return $"{Opening} gives the history {string.Join(" → ", history)} probability {Shown(value)}";
        }

        if (history is not [var first, var second])
        {
            return Snapshots([history, .. differing])
                ?? $"{Opening} times the changes in {string.Join(" → ", history)} in its own way";
        }

        return first == second
            ? $"{Opening} stops showing {first} at rate {Shown(-value)}"
            : $"{Opening} changes from {first} to {second} at rate {Shown(value)}";
    }

    private static T Chance<T>(ObservedStory from, string[] history, Func<int, int, T> step)
        where T : INumberBase<T>
    {
        var states = from.Chain.All.ToArray();
        var chances = Array.ConvertAll(states, state => from.Shows[state] == history[^1] ? T.One : T.Zero);
        foreach (var observation in history.Reverse().Skip(1))
        {
            var later = chances;
            T Onward(int state) =>
                Arithmetic<T>.Sum(states.Where(to => !T.IsZero(later[to])).Select(to => step(state, to) * later[to]));
            chances = Array.ConvertAll(states, state => from.Shows[state] == observation ? Onward(state) : T.Zero);
        }

        return chances[from.Start!.Value];
    }

    private static Symbolic Exactly(ObservedStory from, string[] history) => Chance(from, history, from.Chain.Entry);

    private static double Gap(double one, double other) =>
        one == other ? 0 : Math.Abs(one - other) / Math.Max(Math.Abs(one), Math.Abs(other));

    private static double[][] Rates(Model model, (Symbolic, Fraction)[] values)
    {
        double Rate(int from, int to) => model.Entry(from, to).With(values).ToDouble();
        return [.. model.All.Select(from => model.All.Select(to => Rate(from, to)).ToArray())];
    }

    private static bool AreRates(double[][] rows) =>
        rows.Index().All(row => row.Item.Where((_, to) => to != row.Index).All(rate => rate >= 0));

    private static double[][] After(double[][] rates, double time) =>
        Chain.Continuous(rates, fillDiagonal: true).TransitionAt(time).ToRows();

    private string Shown(Symbolic value) =>
        value.Constant is { } number
        && (mine.Chain.Weights.Any(row => row.Any(IsTypedAsDecimal)) || number.Denominator > 10_000)
            ? Decimals.Text(number.ToDouble())
            : value.ToString();

    private static bool IsTypedAsDecimal(Weight weight) => weight.IsDecimal && weight.Value.Constant?.Denominator > 1;

    private bool DiffersPlainly(string[] history) =>
        !mine.Chain.Weights.Any(row => row.Any(IsTypedAsDecimal))
        || Exactly(mine, history).Constant is not { } given
        || Exactly(story, history).Constant is not { } right
        || Gap(given.ToDouble(), right.ToDouble()) > PlainDifference;

    // In continuous time a history is what is seen at a few evenly spaced times.
    private string? Snapshots(string[][] histories)
    {
        if (SampleValues() is not { } values)
        {
            return null;
        }

        var (given, right) = (Rates(mine.Chain, values), Rates(story.Chain, values));
        var fastest = given.Select((row, state) => -row[state]).Max();
        var unit = fastest > 0 ? Math.Pow(10, Math.Round(-Math.Log10(fastest))) : 1;
        Snapshot[] all =
        [
            .. new[] { unit, unit * 10, unit / 10 }.SelectMany(gap =>
                Take(histories, gap, After(given, gap), After(right, gap))
            ),
        ];
        var best = Array.Find(all, one => one.Gap > PlainDifference) ?? all.MaxBy(one => one.Gap)!;
        var sights = best
            .History.Select((observation, i) => $"{observation} at time {Decimals.Text(i * best.Interval)}")
            .Skip(1);
        var setting =
            values.Length == 0 ? "" : $"Take {Wording.List(values.Select(pair => $"{pair.Item1} = {pair.Item2}"))}. ";
        return $"{setting}{Opening} gives probability {Decimals.Text(best.Chance)} to seeing {Wording.List(sights, most: Model.MostStates)}";
    }

    private IEnumerable<Snapshot> Take(string[][] histories, double interval, double[][] given, double[][] right)
    {
        foreach (var history in histories)
        {
            var chance = Chance(mine, history, (i, j) => given[i][j]);
            yield return new(history, interval, chance, Gap(chance, Chance(story, history, (i, j) => right[i][j])));
        }
    }

    // Small whole numbers for the symbols, or their reciprocals where a symbol is a probability, as in (1 - p)λ.
    private (Symbolic, Fraction)[]? SampleValues()
    {
        Symbolic[] symbols =
        [
            .. mine.Chain.Symbols.Union(story.Chain.Symbols).Order(SymbolName.Order).Select(Symbolic.Named),
        ];
        (Symbolic, Fraction)[] whole =
        [
            .. symbols.Select((symbol, i) => (symbol, (Fraction)SymbolValues[i % SymbolValues.Length])),
        ];
        (Symbolic, Fraction)[][] choices = [whole, [.. whole.Select(pair => (pair.Item1, 1 / pair.Item2))]];
        return Array.Find(choices, GiveRates);
    }

    private bool GiveRates((Symbolic, Fraction)[] values)
    {
        try
        {
            return AreRates(Rates(mine.Chain, values)) && AreRates(Rates(story.Chain, values));
        }
        catch (MarkovException)
        {
            // A denominator is 0 at these values.
            return false;
        }
    }

    private sealed record Snapshot(string[] History, double Interval, double Chance, double Gap);
}
