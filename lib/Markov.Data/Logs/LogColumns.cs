namespace Markov.Data;

/// <summary>
/// Which columns of a log hold the state, the group and the time: as the user says, or as the log leaves no doubt
/// about.
/// </summary>
internal sealed class LogColumns
{
    private readonly Records records;
    private readonly ReadOptions caller;
    private readonly List<int> free;

    public LogColumns(Sheet sheet, LogOptions options)
    {
        (records, caller) = (sheet.Records, sheet.Source.Options);
        Sample = [.. sheet.Rows.Where(row => !records.IsHeaderAgain(row)).Take(RowSource.SampleSize)];
        if (Sample.Count == 0)
        {
            throw new MarkovException(
                $"The log has no observations below line {records.HeaderLine}. Write one per line."
            );
        }

        var state = options.Column is null ? (int?)null : records.PositionOf(options.Column);
        (Group, Time) = (Given(options.Group), Given(options.Time));
        if ((state is not null && (state == Group || state == Time)) || (Group is not null && Group == Time))
        {
            throw new MarkovException(
                "One column is given two parts. The state, the group and the time each need a column of their own."
            );
        }

        free =
        [
            .. records.Positions.Where(j =>
                j != state
                && j != Group
                && j != Time
                && (Values(j).Any() || (Sample.Count == RowSource.SampleSize && records.Names[j].Length > 0))
            ),
        ];
        var mustLeave = state is null ? 1 : 0;
        Take(free.FindAll(j => free.Count > mustLeave && IsRowNumber(j)));
        if (options.Time is null && free.Count > mustLeave)
        {
            Time = Only("time", "the times", free.FindAll(IsTime), PassNone("time"));
        }

        if (options.Group is null && free.Count > mustLeave)
        {
            Group = Only("group", "what tells the sequences apart", free.FindAll(IsGroup), PassNone("group"));
        }

        State = state ?? FindState();

        string?[] found =
        [
            state is null ? Part("states", State) : null,
            options.Time is null ? Part("times", Time) : null,
            options.Group is null ? Part("groups", Group) : null,
        ];
        if (records.Positions.Count() > 1 && found.Any(part => part is not null))
        {
            Notes.Add($"Read {Wording.List(found.OfType<string>())}.");
        }

        Unused = [.. free.Where(Repeats)];

        // With times, a second group beyond the sample shows itself as a duplicate or a gap.
        if (
            Group is null
            && options.Group is null
            && Unused.FindAll(j => Time is null || Values(j).Distinct().Count() > 1) is [var other, ..]
        )
        {
            Notes.Add(
                $"All rows were read as one sequence. "
                    + $"If a column tells sequences apart, name it, as in {caller.Option("group", Name(other))}."
            );
        }
    }

    public int State { get; }

    public int? Group { get; }

    public int? Time { get; }

    /// <summary>The other columns in which values repeat, as a group's do.</summary>
    public List<int> Unused { get; }

    public List<TextRow> Sample { get; }

    public List<string> Notes { get; } = [];

    public string Name(int column) => records.Names[column] is { Length: > 0 } name ? name : $"{column + 1}";

    private int? Given(string? name) =>
        name is null || (name is LogOptions.None or "" && !records.Names.Contains(LogOptions.None))
            ? null
            : records.PositionOf(name);

    private string? Part(string what, int? column) =>
        column is { } j ? $"the {what} from the column {Wording.Quote(Name(j))}" : null;

    private IEnumerable<string> Values(int column) =>
        Sample.Select(row => row[column].Text).Where(text => !StateIndex.MeansMissing(text));

    private bool Repeats(int column) => Values(column).Distinct().Count() < Values(column).Count();

    private bool IsRowNumber(int column) =>
        ColumnNames.Index().IsMatch(records.Names[column])
        && !Repeats(column)
        && Values(column).All(text => text.All(char.IsAsciiDigit));

    private bool IsTime(int column)
    {
        var (name, values) = (records.Names[column], Values(column).Take(20).ToList());
        var isNamedAsTime = ColumnNames.Time().IsMatch(name);
        var times = values.Count(text => TimeStyle.IsDate(text) || (isNamedAsTime && TimeStyle.IsCount(text)));
        return 2 * times > values.Count
            || (TimeStyle.CompactFormat(values) is not null && !ColumnNames.Group().IsMatch(name));
    }

    // In a log of many sequences sorted by time, no id need come twice within the sample.
    private bool IsGroup(int column) =>
        ColumnNames.Group().IsMatch(records.Names[column])
        && (Repeats(column) || (Sample.Count == RowSource.SampleSize && Time is { } time && Repeats(time)));

    private void Take(List<int> taken) => free.RemoveAll(taken.Contains);

    private string PassNone(string option) => $"pass {caller.Option(option, LogOptions.None)}";

    /// <summary>Takes the one candidate for a part; null if there is none.</summary>
    /// <param name="option">The option that names the column.</param>
    /// <param name="what">What the column holds.</param>
    /// <param name="candidates">The columns that could hold it.</param>
    /// <param name="otherCure">What to do if there are several, besides choosing one.</param>
    private int? Only(string option, string what, List<int> candidates, string otherCure)
    {
        if (candidates.Count > 1)
        {
            var listed = Wording.List(candidates.Select(j => $"{Wording.Quote(Name(j))} (column {j + 1})"));
            throw new MarkovException(
                $"Line {records.HeaderLine}: several columns could hold {what}: {listed}. "
                    + $"Choose one, as in {caller.Option(option, Name(candidates[^1]))}, or {otherCure}."
            );
        }

        Take(candidates);
        return candidates is [var only] ? only : null;
    }

    // A column in which nothing repeats holds ids or remarks, but a few rows are too few to tell.
    private bool MayHoldStates(int column) =>
        Repeats(column)
        || (
            Sample.Count < 10
            && !IsTime(column)
            && !ColumnNames.Group().IsMatch(records.Names[column])
            && !Labels.IsIndex(Sample.Select(row => row[column]))
        );

    private int FindState()
    {
        var likely = free.Exists(MayHoldStates) ? free.FindAll(MayHoldStates) : free;
        var named = free.FindAll(j => ColumnNames.State().IsMatch(records.Names[j]));
        var isPlainlyNamed = named is [var only] && Labels.Key(records.Names[only]) == "STATE";
        var candidates = isPlainlyNamed ? named : [.. likely.Union(named).Order()];
        var passWide = $"pass {caller.Say("wide: true", "--wide")} if each row is a sequence of its own";
        return Only("column", "the states", candidates, passWide)
            ?? throw new MarkovException(
                $"No column is left to hold the states. Name it with {caller.Option("column", "state")}."
            );
    }
}
