using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// Numbers the values of a sequence as they first appear, and knows which of them mean "not observed".
/// </summary>
internal sealed class StateIndex(IEnumerable<object>? states)
{
    private const int Slots = 256;
    private static readonly HashSet<string> MissingMarks = new(
        ["", "NA", "N/A", "#N/A", "#NV", "<NA>", "n.a.", "NaN", "NaT", "null"],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly StateSet? declared = states is null ? null : StateSet.Declare(states);
    private readonly Dictionary<string, int> numbers = new(StringComparer.Ordinal);
    private readonly List<object> values = [];

    // Each holds the number last given to a value that falls in its slot.
    private readonly (string? Text, int Number)[] recentTexts = new (string?, int)[Slots];
    private readonly (int? Whole, int Number)[] recentWholes = new (int?, int)[Slots];
    private long missing;

    public IEnumerable<string> Notes => missing == 0 ? [] : [MissingNote(missing)];

    public static bool MeansMissing(string text) => MissingMarks.Contains(text.Trim());

    public static string MissingNote(long count) =>
        $"{Wording.Count(count, "observation is", "observations are")} missing. "
        + $"No transition was counted into, out of or across a missing one.";

    /// <summary>The same, without naming or hashing a text or whole number that has just been seen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NumberOfNext<TState>(TState value)
    {
        if (value is int whole)
        {
            ref var slot = ref recentWholes[whole & (Slots - 1)];
            return slot.Whole == whole ? slot.Number : (slot = (whole, NumberOf(whole))).Number;
        }

        if (value is string { Length: > 0 } text)
        {
            ref var slot = ref recentTexts[
                ((31 * text[0]) + (7 * text[^1]) + (text[(text.Length - 1) / 2] * text.Length)) & (Slots - 1)
            ];
            return slot.Text == text && slot.Number != Tally.Missing
                ? slot.Number
                : (slot = (text, NumberOf(text))).Number;
        }

        return NumberOf(value);
    }

    public int NumberOf(object? value)
    {
        var name = value is null ? "" : State.NameOf(value);
        if (numbers.TryGetValue(name, out var number))
        {
            return number;
        }

        if (value is null || (value is not (State or Enum) && MeansMissing(name) && declared?.Contains(name) != true))
        {
            missing++;
            return Tally.Missing;
        }

        _ = declared?.IndexOf(value);
        values.Add(value);
        return numbers[name] = values.Count - 1;
    }

    /// <summary>
    /// The states, and where each number stands among them. Numbers and enums are sorted; names stay in order of
    /// appearance.
    /// </summary>
    public (StateSet States, int[] Positions) Finish()
    {
        if (values.Count == 0)
        {
            throw new MarkovException("This record holds no observations, so there is nothing to estimate from.");
        }

        var isOrdered =
            values[0] is int or long or double or Enum
            && values.TrueForAll(value => value.GetType() == values[0].GetType());
        var all = declared ?? StateSet.Declare(isOrdered ? values.Order() : values.AsEnumerable());
        return (all, [.. values.Select(all.IndexOf)]);
    }
}
