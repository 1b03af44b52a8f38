using System.Globalization;
using System.Text.RegularExpressions;

namespace Markov.Data;

/// <summary>Reads a log's times, exactly: numbers as they are, and dates and times of day in seconds.</summary>
internal sealed partial class TimeStyle
{
    public const int SecondsPerDay = 86_400;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const DateTimeStyles Universal =
        DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal | DateTimeStyles.AllowInnerWhite;
    private static readonly (int Seconds, string Name)[] LongUnits =
    [
        (SecondsPerDay, "day"),
        (3600, "hour"),
        (60, "minute"),
    ];
    private static readonly string[] Clocks =
    [
        "",
        " H:mm:ss.FFFFFFFK",
        "'T'H:mm:ss.FFFFFFFK",
        " H:mmK",
        "'T'H:mmK",
        " h:mm:ss tt",
        " h:mm tt",
    ];
    private static readonly string[] Unmistakable =
    [
        .. WithClocks(
            "yyyy-M-d",
            "yyyy/M/d",
            "yyyy.M.d",
            "yyyy年M月d日",
            "d MMM yyyy",
            "d MMMM yyyy",
            "d-MMM-yyyy",
            "d-MMM-yy",
            "d MMM yy",
            "d/MMM/yyyy",
            "ddMMMyyyy",
            "MMM d yyyy",
            "MMMM d yyyy"
        ),
        "yyyy-M",
        "yyyy/M",
        "M/yyyy",
        "MMM yyyy",
        "MMMM yyyy",
        "MMM-yyyy",
        "yyyyMMdd'T'HHmmssK",
    ];

    private static readonly string[] DayFirst = WithClocks(
        "d/M/yyyy",
        "d.M.yyyy",
        "d-M-yyyy",
        "d/M/yy",
        "d.M.yy",
        "d-M-yy"
    );
    private static readonly string[] MonthFirst = WithClocks(
        "M/d/yyyy",
        "M.d.yyyy",
        "M-d-yyyy",
        "M/d/yy",
        "M.d.yy",
        "M-d-yy"
    );
    private readonly string[] formats;
    private readonly NumberStyle numbers;
    private readonly string orderHint = "";
    private string? lastFormat;

    /// <summary>
    /// Learns the style from the first times, and reads on only as far as it takes to tell day from month.
    /// </summary>
    public TimeStyle(IEnumerable<TextCell> times, List<string> sample, RowSource source, bool? dayFirst)
    {
        sample = sample.FindAll(text => !StateIndex.MeansMissing(text));
        numbers = new(sample, source.Separator);

        var compact = CompactFormat(sample);
        AreDates = compact is not null || 2 * sample.Take(20).Count(IsDate) > Math.Min(20, sample.Count);
        AreClockTimes = AreDates && sample.TrueForAll(Clock().IsMatch);
        if (compact is null && sample.Exists(NumericDate().IsMatch))
        {
            (dayFirst, orderHint) = dayFirst is { } given
                ? (given, $" It was read with the {(given ? "day" : "month")} first, as asked.")
                : Order(times, source.Options);
        }

        formats = compact is not null ? [compact] : [.. Unmistakable, .. dayFirst == false ? MonthFirst : DayFirst];
    }

    public bool AreDates { get; }

    /// <summary>
    /// Whether these are times of day without dates, which cannot be sorted since midnight may lie between them.
    /// </summary>
    public bool AreClockTimes { get; }

    /// <summary>Whether the text is a date or a time of day, in any spelling.</summary>
    public static bool IsDate(string text) =>
        text.Length is >= 4 and < 60
        && text.Count(char.IsAsciiDigit) > 2
        && (
            Clock().IsMatch(text)
            || NumericDate().IsMatch(text)
            || (
                !NumberStyle.IsNumber(text)
                && Tidy(text) is var tidy
                && Array.Exists(Unmistakable, format => TryDate(tidy, format, out _))
            )
        );

    /// <summary>
    /// The format of dates that are all digits, if these are such. 20240131 is followed by 20240201, which as numbers
    /// would be a gap.
    /// </summary>
    public static string? CompactFormat(List<string> sample) =>
        sample.Count == 0
            ? null
            : Array.Find(["yyyyMMdd", "yyyyMM"], format =>
                sample.TrueForAll(text =>
                    text.Length == format.Length
                    && TryDate(text, format, out var date)
                    && date.Year is >= 1900 and <= 2100
                )
            );

    /// <summary>Whether the text is a number, or numbers a period as "week 3" and "2024Q1" do.</summary>
    public static bool IsCount(string text) => NumberStyle.IsNumber(text) || Period().IsMatch(text);

    public decimal Read(TextCell cell)
    {
        var text = cell.Text;
        if (!AreDates)
        {
            return long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole)
                ? whole
                : ReadCount(cell);
        }

        if (AreClockTimes && Clock().Match(text) is { Success: true } clock)
        {
            var hours = clock.Groups[4].Success
                ? (Part(clock, 1) % 12) + (clock.Groups[4].Value is "p" or "P" ? 12 : 0)
                : Part(clock, 1);
            return (3600 * hours) + (60 * Part(clock, 2)) + Part(clock, 3);
        }

        if (lastFormat is null || !TryDate(text, lastFormat, out var date))
        {
            var tidy = Tidy(text);
            lastFormat = (
                lastFormat is not null && TryDate(tidy, lastFormat, out _)
                    ? lastFormat
                    : Array.Find(formats, format => TryDate(tidy, format, out _))
            )
                ?? throw cell.Fault(
                    $"{Wording.Quote(text)} is not a date.{(NumericDate().IsMatch(text) ? orderHint : "")} "
                        + $"Write it like 2024-01-31 or 2024-01-31 14:30."
                );
            _ = TryDate(tidy, lastFormat, out date);
        }

        var (seconds, ticks) = Math.DivRem(date.Ticks, TimeSpan.TicksPerSecond);
        return ticks == 0 ? seconds : seconds + ((decimal)ticks / TimeSpan.TicksPerSecond);
    }

    /// <summary>A length of time in words: "1 day", "90 seconds", or a bare number.</summary>
    public string Describe(decimal length)
    {
        if (!AreDates)
        {
            return Digits(length);
        }

        var (seconds, unit) = LongUnits.FirstOrDefault(
            known => length % known.Seconds == 0,
            (Seconds: 1, Name: "second")
        );
        return $"{Digits(length / seconds)} {unit}{(length == seconds ? "" : "s")}";
    }

    private static string Digits(decimal number) => number.ToString("0.############", CultureInfo.InvariantCulture);

    private static string[] WithClocks(params string[] dates) =>
        [.. dates.SelectMany(date => Clocks.Select(clock => date + clock))];

    private static bool TryDate(string text, string format, out DateTime date) =>
        DateTime.TryParseExact(text, format, CultureInfo.InvariantCulture, Universal, out date);

    private static string Tidy(string text) =>
        Ornament().Replace(text.Replace('\u00A0', ' ').Replace('\u202F', ' '), "");

    private static decimal Part(Match match, int group) =>
        match.Groups[group].Success ? decimal.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static (bool DayFirst, string Hint) Order(IEnumerable<TextCell> times, ReadOptions caller)
    {
        TextCell? doubtful = null;
        foreach (var cell in times)
        {
            var date = NumericDate().Match(cell.Text);
            if (!date.Success)
            {
                continue;
            }

            // No country writes the month first with dots.
            var (first, second) = (Part(date, 1), Part(date, 3));
            if (first > 12 || second > 12 || date.Groups[2].Value == ".")
            {
                return (
                    second <= 12,
                    $" Line {cell.Line}, {Wording.Quote(cell.Text)}, "
                        + $"has the {(second <= 12 ? "day" : "month")} first, and all dates must agree."
                );
            }

            doubtful ??= first == second ? null : cell;
        }

        return doubtful is not { } example
            ? (true, "")
            : throw example.Fault(
                $"{Wording.Quote(example.Text)} is ambiguous: the day or the month could come first, "
                    + $"and no date in the log settles it. "
                    + $"Pass {caller.Say("dayFirst: true", "--day-first")} or "
                    + $"{caller.Say("dayFirst: false", "--month-first")}."
            );
    }

    private decimal ReadCount(TextCell cell)
    {
        const decimal Largest = 1e20m;
        if (
            NumberStyle.IsNumber(cell.Text)
            && decimal.TryParse(numbers.Plain(cell), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && Math.Abs(number) < Largest
        )
        {
            return number;
        }

        return Period().Match(cell.Text) is { Success: true } period
            ? (4 * Part(period, 1)) + Part(period, 2)
            : throw cell.Fault(
                $"{Wording.Quote(cell.Text)} is not a time. "
                    + $"Write all times as numbers, or all as dates such as 2024-01-31."
            );
    }

    [GeneratedRegex(@"^([0-9]{1,2})([/.-]) ?([0-9]{1,2})\2 ?([0-9]{4}|[0-9]{2})\b")]
    private static partial Regex NumericDate();

    [GeneratedRegex(@"^([0-9]{1,6}):([0-5][0-9])(?::([0-5][0-9](?:\.[0-9]{1,9})?))?(?:\s?([ap])m)?\z", AnyCase)]
    private static partial Regex Clock();

    [GeneratedRegex(
        @"^(?:([0-9]{4})[- ]?Q(?<2>[1-4])|Q(?<2>[1-4])[- ]?(?<1>[0-9]{4})"
            + @"|(?:t|day|week|month|year|step|wave|visit|period|round)[ _]?(?<2>[0-9]{1,9}))\z",
        AnyCase
    )]
    private static partial Regex Period();

    [GeneratedRegex(
        @"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? " // a weekday
            + "|,(?= )"
            + @"|(?<=[0-9])(st|nd|rd|th)\b" // the "st" of 1st
            + @"|(?<=[a-z]{3})\." // the dot of "Jan."
            + @"|(?<=sep)t\b" // the t of "Sept"
            + "| (UTC|GMT)$"
            + @"|(?<=\.[0-9]{7})[0-9]+" // digits past a ten-millionth of a second
            + "|(?<=:[0-9]{2}) (?=[+-][0-9])", // the space before an offset
        AnyCase
    )]
    private static partial Regex Ornament();
}
