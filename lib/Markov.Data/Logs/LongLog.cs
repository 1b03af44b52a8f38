using System.Runtime.InteropServices;

namespace Markov.Data;

/// <summary>One row of a log.</summary>
internal readonly record struct Observation(decimal Time, int Group, int State, int Line);

/// <summary>
/// A log with one observation per row. If each group's rows are in time order they stream from the file, and only the
/// latest of each group is remembered. Otherwise they are sorted in memory.
/// </summary>
internal sealed class LongLog
{
    private const int MostGroups = 5_000_000;
    private const int MostUnsortedRows = 20_000_000;
    private readonly Sheet sheet;
    private readonly LogOptions options;
    private readonly LogColumns columns;
    private readonly Dictionary<string, int> groups = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Observation>? sorted;
    private string? respelledGroup;

    public LongLog(Sheet sheet, LogOptions options)
    {
        (this.sheet, this.options, columns) = (sheet, options, new(sheet, options));
        Notes = [.. sheet.Records.Notes, .. columns.Notes];
        States = NewStates();
        if (columns.Time is not { } time)
        {
            return;
        }

        Times = new(
            sheet.Rows.Select(row => row[time]),
            columns.Sample.ConvertAll(row => row[time].Text),
            sheet.Source,
            options.DayFirst
        );
        if (Survey(Read(NewStates())) is not { } late)
        {
            return;
        }

        if (Times.AreClockTimes)
        {
            throw new TextCell("", late.Line, time + 1).Fault(
                $"this time of day is earlier than the one before, and may be on the next day. "
                    + $"Add the dates, or pass {Caller.Option("time", LogOptions.None)} to take the rows in "
                    + $"their order."
            );
        }

        sorted = [.. Read(States).Take(MostUnsortedRows + 1)];
        if (sorted.Count > MostUnsortedRows)
        {
            throw new MarkovException(
                $"Line {late.Line} is out of time order, and the log is past the limit of "
                    + $"{Wording.Count(MostUnsortedRows, "row")} for sorting. Sort it by time first."
            );
        }

        sorted.Sort((a, b) => a.Time != b.Time ? a.Time.CompareTo(b.Time) : a.Line.CompareTo(b.Line));
        Shortest = null;
        _ = Survey(sorted);
        Notes.Add($"The rows were put in time order; line {late.Line} is the first that was not.");
    }

    public ReadOptions Caller => sheet.Source.Options;

    public LogStates States { get; }

    /// <summary>How the times are written, or null if the log has none.</summary>
    public TimeStyle? Times { get; }

    /// <summary>The shortest time between two observations of one group, with their lines.</summary>
    public (decimal Length, int From, int To)? Shortest { get; private set; }

    /// <summary>Whether every time is a whole number.</summary>
    public bool HasWholeTimes { get; private set; } = true;

    public List<string> Notes { get; }

    /// <summary>The observations, each group's in time order. To be gone through once.</summary>
    public IEnumerable<Observation> Observations() => sorted ?? Read(States);

    /// <summary>The place in a list that belongs to a group. The list grows to have one.</summary>
    public static ref T Slot<T>(List<T> perGroup, int group, T initial)
    {
        while (perGroup.Count <= group)
        {
            perGroup.Add(initial);
        }

        return ref CollectionsMarshal.AsSpan(perGroup)[group];
    }

    private LogStates NewStates() =>
        new(options, sheet.Source, columns.Sample.ConvertAll(row => row[columns.State].Raw));

    private IEnumerable<Observation> Read(LogStates states)
    {
        foreach (var row in sheet.Rows)
        {
            var state = row[columns.State];
            if (sheet.Records.IsHeaderAgain(row))
            {
                // With nothing else to go by, joined files are separate sequences.
                if (columns is { Time: null, Group: null })
                {
                    yield return new(0, 0, Tally.Missing, row.Line);
                }
            }
            else if (columns.Time is not { } time || !StateIndex.MeansMissing(row[time].Raw))
            {
                yield return new(
                    Times?.Read(row[columns.Time!.Value]) ?? 0,
                    columns.Group is { } group ? GroupOf(row[group]) : 0,
                    states.NumberOf(state),
                    row.Line
                );
            }
            else
            {
                throw row[time]
                    .Fault(
                        "this row has no time, so its place in the sequence is unknown. Give it one, or remove the row."
                    );
            }
        }
    }

    private int GroupOf(TextCell cell)
    {
        var name = cell.Raw.AsSpan().Trim();
        if (groups.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var known, out var number))
        {
            if (respelledGroup is null && !name.SequenceEqual(known))
            {
                Notes.Add(
                    $"Groups that differ only in case are one: "
                        + $"{Wording.Quote(respelledGroup = cell.Text)} is {Wording.Quote(known)}."
                );
            }

            return number;
        }

        if (cell.IsBlank || groups.Count == MostGroups)
        {
            throw cell.Fault(
                cell.IsBlank
                    ? "this row names no group, so its sequence is unknown. Fill the column in on every row."
                    : $"this is past the limit of {Wording.Count(MostGroups, "group")}. "
                        + $"Is the right column chosen with {Caller.Say("group:", "--group")}?"
            );
        }

        groups.Add(cell.Text, groups.Count);
        return groups.Count - 1;
    }

    /// <summary>
    /// Finds the shortest step and refuses duplicate times. Stops at the first observation out of order, and returns
    /// it.
    /// </summary>
    private Observation? Survey(IEnumerable<Observation> observations)
    {
        var latest = new List<(decimal Time, int Line)>();
        foreach (var next in observations)
        {
            ref var last = ref Slot(latest, next.Group, default);
            HasWholeTimes &= decimal.IsInteger(next.Time);
            if (
                last.Line > 0
                && next.Time - last.Time is var length
                && (Shortest is null || length < Shortest.Value.Length)
            )
            {
                if (length < 0)
                {
                    return next;
                }

                Shortest = length > 0 ? (length, last.Line, next.Line) : throw Duplicate(last.Line, next.Line);
            }

            last = (next.Time, next.Line);
        }

        return null;
    }

    private MarkovException Duplicate(int first, int second)
    {
        var cell = sheet.Rows.First(row => row.Line == second)[columns.Time!.Value];
        var grouping =
            columns.Group is null && columns.Unused is [var other, ..]
                ? Caller.Option("group", columns.Name(other))
                : Caller.Say("group:", "--group");
        return cell.Fault(
            $"the time {Wording.Quote(cell.Text)} is a duplicate of the one on line {first}, "
                + $"so their order is unknown. "
                + $"If they belong to different sequences, pass {grouping}. Otherwise remove one, "
                + $"or pass {Caller.Option("time", LogOptions.None)} to take the rows in their order."
        );
    }
}
