namespace Markov.Data;

/// <summary>
/// A table of records with named columns, such as a log. A column is given by its name, or by its number from 1 as
/// text.
/// </summary>
public sealed class Sheet : Result
{
    private readonly bool? hasHeader;
    private readonly Lazy<Records> records;
    private readonly Func<TextRow, bool>? filter;
    private int? count;

    internal Sheet(RowSource source, bool? hasHeader)
        : this(source, hasHeader, new(() => new Records(source, hasHeader)), null) { }

    private Sheet(RowSource source, bool? hasHeader, Lazy<Records> records, Func<TextRow, bool>? filter) =>
        (Source, this.hasHeader, this.records, this.filter) = (source, hasHeader, records, filter);

    /// <summary>The names of the columns.</summary>
    public IReadOnlyList<string> Columns => [.. Records.Positions.Select(j => Records.Names[j])];

    /// <summary>The number of rows, without the header.</summary>
    public int Count => count ??= Rows.Count();

    internal RowSource Source { get; }

    internal Records Records => records.Value;

    internal IEnumerable<TextRow> Rows => filter is null ? Records.Rows() : Records.Rows().Where(filter);

    /// <summary>The rows in which a column has the given value, whatever its case.</summary>
    /// <exception cref="MarkovException">There is no such column, or no row has that value.</exception>
    public Sheet Where(string column, object value)
    {
        var key = Labels.Key(State.NameOf(value));
        var found = Where(column, text => Labels.Key(text) == key);
        if (found.Rows.Any())
        {
            return found;
        }

        List<string> present = [.. TextCellsIn(column).Select(cell => cell.Text).Distinct().Take(RowSource.SampleSize)];
        throw new MarkovException(
            $"No row has {Wording.Quote(State.NameOf(value))} in the column "
                + $"{Wording.Quote(column)}.{Wording.DidYouMean(State.NameOf(value), present)} It holds "
                + $"{Wording.List(present.Select(Wording.Quote))}."
        );
    }

    /// <summary>
    /// The rows whose text in a column passes a test: <c>Where("date", date => date.StartsWith("2012"))</c>.
    /// </summary>
    /// <exception cref="MarkovException">There is no such column.</exception>
    public Sheet Where(string column, Func<string, bool> keep)
    {
        var position = Records.PositionOf(column);
        return new(Source, hasHeader, records, row => filter?.Invoke(row) != false && keep(row[position].Text));
    }

    /// <summary>A column as text.</summary>
    /// <exception cref="MarkovException">There is no such column.</exception>
    public string[] Texts(string column) => [.. TextCellsIn(column).Select(cell => cell.Text)];

    /// <summary>
    /// A column as numbers. A missing value is refused, since any number in its place would pass for an observation.
    /// </summary>
    /// <exception cref="MarkovException">There is no such column, or a cell is not a number.</exception>
    public double[] Numbers(string column)
    {
        var style = new NumberStyle(TextCellsIn(column).Select(cell => cell.Raw), Source.Separator);
        return
        [
            .. TextCellsIn(column)
                .Select(cell =>
                    !StateIndex.MeansMissing(cell.Raw)
                        ? style.Read<double>(cell)
                        : throw cell.Fault(
                            "this value is missing. Fit(column, cuts: …) counts around missing values; "
                                + "to leave their rows out, use Where."
                        )
                ),
        ];
    }

    /// <summary>
    /// Estimates a discrete-time chain. No transition is counted across a missing value, a gap in the times, or two
    /// groups.
    /// </summary>
    /// <param name="column">The column of states. It can be left out when only one could be it.</param>
    /// <param name="group">
    /// The column that tells sequences apart. One with a name such as "id" is found by itself; "none" turns that off.
    /// </param>
    /// <param name="time">
    /// The column that orders the rows. One of dates, or with a name such as "time", is found by itself; "none" turns
    /// that off.
    /// </param>
    /// <param name="wide">Whether each row is a sequence of its own.</param>
    /// <param name="cuts">
    /// Thresholds that cut a numeric column into states. A value equal to a threshold goes to the state below.
    /// </param>
    /// <param name="states">
    /// All possible states in order, or the names of those that <paramref name="cuts"/> makes. By default, those
    /// observed, sorted.
    /// </param>
    /// <param name="step">
    /// The time that one step takes, such as "1", "15 min" or "1 month", or "any". By default, the shortest in the log.
    /// </param>
    /// <param name="dayFirst">Whether 01/02/2024 is the first of February, when no date in the log settles it.</param>
    /// <param name="missing">What else marks a missing value, besides a blank, NA and the like.</param>
    /// <exception cref="MarkovException">The log is faulty or ambiguous.</exception>
    public Estimate Fit(
        string? column = null,
        string? group = null,
        string? time = null,
        bool wide = false,
        double[]? cuts = null,
        IEnumerable<object>? states = null,
        string? step = null,
        bool? dayFirst = null,
        string? missing = null
    ) => Fit(new LogOptions(column, group, time, cuts, states, dayFirst, missing) { IsWide = wide, Step = step });

    /// <summary>
    /// Estimates a generator from a log whose rows each say which state holds from that time on. With dates, the rates
    /// are per day.
    /// </summary>
    /// <param name="column">The column of states. It can be left out when only one could be it.</param>
    /// <param name="group">
    /// The column that tells sequences apart. One with a name such as "id" is found by itself; "none" turns that off.
    /// </param>
    /// <param name="time">The column of times. One of dates, or with a name such as "time", is found by itself.</param>
    /// <param name="until">
    /// When the watching stopped, written like the times. By default, at each sequence's last row.
    /// </param>
    /// <param name="cuts">
    /// Thresholds that cut a numeric column into states. A value equal to a threshold goes to the state below.
    /// </param>
    /// <param name="states">
    /// All possible states in order, or the names of those that <paramref name="cuts"/> makes. By default, those
    /// observed, sorted.
    /// </param>
    /// <param name="dayFirst">Whether 01/02/2024 is the first of February, when no date in the log settles it.</param>
    /// <param name="missing">What else marks a missing value, besides a blank, NA and the like.</param>
    /// <exception cref="MarkovException">The log is faulty or ambiguous.</exception>
    public RateEstimate FitRates(
        string? column = null,
        string? group = null,
        string? time = null,
        object? until = null,
        double[]? cuts = null,
        IEnumerable<object>? states = null,
        bool? dayFirst = null,
        string? missing = null
    ) => StayCounter.Fit(this, new LogOptions(column, group, time, cuts, states, dayFirst, missing) { Until = until });

    internal Estimate Fit(LogOptions options) =>
        options.IsWide || (options.Column is null && WideLog.IsOneRow(Source))
            ? WideLog.Fit(Source, options, hasHeader, filter)
            : StepCounter.Fit(this, options);

    internal override IEnumerable<Block> Describe()
    {
        // A table shows its first and last rows only, so only those are kept.
        const int Kept = 20;
        var (first, last, total) = (new List<TextRow>(), new TextRow[Kept], 0);
        foreach (var row in Rows)
        {
            first.AddRange(total < Kept ? [row] : Array.Empty<TextRow>());
            last[total++ % Kept] = row;
        }

        int[] positions = [.. Records.Positions];
        return
        [
            Table.Of(
                total,
                positions.Length + 1,
                j => j == 0 ? "line" : Records.Names[positions[j - 1]],
                (i, j) =>
                    (i < Kept ? first[i] : last[i % Kept]) is var row && j == 0 ? row.Line : row[positions[j - 1]].Text
            ),
            .. Records.Notes.Select(note => new Block.Note(note)),
        ];
    }

    private IEnumerable<TextCell> TextCellsIn(string column)
    {
        var position = Records.PositionOf(column);
        return Rows.Where(row => !Records.IsHeaderAgain(row)).Select(row => row[position]);
    }
}
