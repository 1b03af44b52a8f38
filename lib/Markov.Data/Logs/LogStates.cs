using System.Globalization;
using System.Text.RegularExpressions;

namespace Markov.Data;

/// <summary>
/// Turns the cells of a log into numbered states: by their names, or by cutting numbers at thresholds.
/// </summary>
internal sealed partial class LogStates
{
    public const int MostStates = 2_000;
    private const int MostSpellings = 20_000;
    private readonly LogOptions options;
    private readonly ReadOptions caller;
    private readonly StateSet? declared;
    private readonly NumberStyle style;
    private readonly bool dashIsMissing;
    private readonly Dictionary<string, Spelling> spellings = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> numbers = new(StringComparer.Ordinal);
    private long missing;

    public LogStates(LogOptions options, RowSource source, List<string> sample)
    {
        (this.options, caller, style) = (options, source.Options, new(sample, source.Separator));
        declared = options.States is not null ? StateSet.Declare(options.States) : null;
        dashIsMissing = !sample.Exists(text => text.Trim() == "+");
        if (options.Cuts is not { } cuts)
        {
            return;
        }

        if (
            cuts.Length == 0
            || !cuts.All(double.IsFinite)
            || cuts.Zip(cuts.Skip(1)).Any(pair => pair.First >= pair.Second)
        )
        {
            throw new MarkovException(
                $"The thresholds must be one or more finite numbers that increase, "
                    + $"as in {caller.Say("cuts: [0, 5]", "--cut 0 --cut 5")}."
            );
        }

        var ends = Array.ConvertAll(cuts, JsonOutput.Number);
        declared ??= StateSet.Declare<string>([
            $"≤ {ends[0]}",
            .. ends.Zip(ends.Skip(1), (low, high) => $"({low}, {high}]"),
            $"> {ends[^1]}",
        ]);
        if (declared.Count != cuts.Length + 1)
        {
            throw new MarkovException(
                $"{Wording.Count(cuts.Length, "threshold makes", "thresholds make")} {cuts.Length + 1} "
                    + $"states, but {Wording.Count(declared.Count, "is", "are")} named. "
                    + $"Name them all, from the lowest up."
            );
        }
    }

    /// <summary>The number of the cell's state, or <see cref="Tally.Missing"/>.</summary>
    public int NumberOf(TextCell cell)
    {
        if (!spellings.TryGetValue(cell.Raw, out var spelling))
        {
            spelling = new(Read(cell));
            if (spellings.Count < MostSpellings || (options.Cuts is null && spelling.Number == numbers.Count - 1))
            {
                spellings.Add(cell.Raw, spelling);
            }
        }

        spelling.Count++;
        missing += spelling.Number == Tally.Missing ? 1 : 0;
        return spelling.Number;
    }

    /// <summary>
    /// The states, and where each number stands among them. They are sorted, so that the order of the rows does not
    /// matter.
    /// </summary>
    public (StateSet States, int[] Positions) Finish(List<string> notes)
    {
        notes.AddRange(missing == 0 ? [] : [StateIndex.MissingNote(missing)]);
        var used = spellings.Where(entry => entry.Value.Number != Tally.Missing).ToLookup(entry => entry.Value.Number);
        if (used.Count == 0)
        {
            throw new MarkovException("Every observation in the log is missing, so there is nothing to estimate from.");
        }

        string[] names = declared is not null
            ? [.. declared.Select(state => state.Name)]
            :
            [
                .. Enumerable
                    .Range(0, numbers.Count)
                    .Select(number => Labels.Clean(used[number].MaxBy(entry => entry.Value.Count).Key)),
            ];
        var merged = used.Where(same =>
                options.Cuts is null && (same.Count() > 1 || Labels.Clean(same.First().Key) != names[same.Key])
            )
            .SelectMany(same => same.Select(entry => (entry.Key, Name: names[same.Key])))
            .Where(pair => pair.Key != pair.Name)
            .ToList();
        notes.AddRange(merged.Count == 0 ? [] : [Labels.SameStateNote(merged)]);
        if (declared is not null)
        {
            return (declared, [.. Enumerable.Range(0, declared.Count)]);
        }

        if (
            names.Length >= 20
            && spellings.Values.All(spelling => spelling.Count == 1 || spelling.Number == Tally.Missing)
        )
        {
            throw new MarkovException(
                $"All {Wording.Whole(names.Length)} values are different, as ids, "
                    + $"times or measurements are, and no state is seen twice. {OtherColumn()}"
            );
        }

        notes.AddRange(LookAlikeNotes(names));
        var areNumbers = names.All(name => DecimalComma.ReadFraction(name) is not null);
        if (areNumbers && names.Length > 20 && names.Any(name => name.AsSpan().ContainsAny('.', ',')))
        {
            notes.Add(
                $"Each of {Wording.Whole(names.Length)} different numbers is a state of its own. "
                    + $"To cut them into a few, give thresholds, as in {caller.Say("cuts: [0]", "--cut 0")}."
            );
        }

        var states = StateSet.Declare(
            areNumbers ? names.OrderBy(DecimalComma.ReadFraction) : names.Order(StringComparer.OrdinalIgnoreCase)
        );
        return (states, [.. names.Select(states.IndexOf)]);
    }

    private static IEnumerable<string> LookAlikeNotes(string[] names) =>
        names
            .GroupBy(Undecorated)
            .Where(alike => alike.Key.Length > 0 && alike.Count() > 1)
            .Take(3)
            .Select(alike =>
                $"{Wording.List(alike.Select(Wording.Quote))} look alike, "
                + "but were counted as different states. If they are one, correct the log."
            );

    private static string Undecorated(string name)
    {
        // Outside the basic plane, only the styled alphabets have plain forms.
        var letters = PlainLetters
            .Upright(name)
            .Select(letter => char.IsSurrogate(letter) ? $"{letter}" : PlainLetters.Of(letter));
        return Labels.Key(Decoration().Replace(string.Concat(letters), ""));
    }

    private int Read(TextCell cell)
    {
        if (IsMissing(cell.Text))
        {
            return Tally.Missing;
        }

        return options.Cuts is { } cuts ? Band(cell, cuts) : Named(cell);
    }

    private bool IsMissing(string text) =>
        (options.Cuts is not null || declared?.Contains(text) != true)
        && (
            StateIndex.MeansMissing(text)
            || text == options.Missing
            || text == "?"
            || (dashIsMissing && NumberStyle.IsDash(text))
        );

    private int Band(TextCell cell, double[] cuts)
    {
        var value = double.TryParse(
            NumberStyle.IsNumber(cell.Text) ? style.Plain(cell) : "",
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var quick
        )
            ? quick
            : style.Read<double>(cell);
        return Array.BinarySearch(cuts, value) is var place && place >= 0 ? place : ~place;
    }

    private int Named(TextCell cell)
    {
        if (cell.Text is ['#', .., '!'])
        {
            throw cell.Fault(
                $"{Wording.Quote(cell.Text)} is a spreadsheet's error, not a state. "
                    + $"Mend the cell, or pass {caller.Option("missing", cell.Text)}."
            );
        }

        if (declared is not null)
        {
            return PositionAmong(declared, cell);
        }

        var key = Labels.Key(cell.Raw);
        numbers.TryAdd(key, numbers.Count);
        return numbers.Count <= MostStates
            ? numbers[key]
            : throw cell.Fault(
                $"{Wording.Quote(cell.Text)} is past the limit of {Wording.Whole(MostStates)} different "
                    + $"states. So many values are usually ids, times or measurements. {OtherColumn()}"
            );
    }

    private int PositionAmong(StateSet states, TextCell cell)
    {
        var name = Labels.Clean(cell.Raw);
        if (states.Contains(name))
        {
            return states.IndexOf(name);
        }

        var key = Labels.Key(cell.Raw);
        return states.Where(state => Labels.Key(state.Name) == key).ToList() is [var only]
            ? states.IndexOf(only)
            : throw cell.Fault(
                $"{Wording.Quote(cell.Text)} is not one of the states {states.Quoted()}. "
                    + $"Add it to them, or pass {caller.Option("missing", cell.Text)}."
            );
    }

    private string OtherColumn() =>
        $"Choose another column with {caller.Say("column:", "--column")}, "
        + $"or cut numbers into states with {caller.Say("cuts:", "--cut")}.";

    // A full stop, quotes, emphasis, tags, terminal colours, and spaces or underscores between words.
    [GeneratedRegex(@"[.,;:]+$|<[^<>]*>|&nbsp;|\e\[[0-9;]*m|[\s_*`""'“”]")]
    private static partial Regex Decoration();

    private sealed record Spelling(int Number)
    {
        public long Count { get; set; }
    }
}
