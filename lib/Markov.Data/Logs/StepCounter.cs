using System.Globalization;
using System.Text.RegularExpressions;

namespace Markov.Data;

/// <summary>
/// Counts a log's transitions in discrete time: between observations of one group that lie one step apart.
/// </summary>
internal static partial class StepCounter
{
    // Months run from 28 to 31 days, a day from 23 to 25 hours, and loggers are a little early or late.
    private const decimal Leeway = 1.2m;

    public static Estimate Fit(Sheet sheet, LogOptions options)
    {
        var log = new LongLog(sheet, options);
        var longest = LongestStep(log, options.Step);
        var (tally, latest) = (new Tally(), new List<(decimal Time, int Before, int State, int Line)>());
        var (steps, gaps, firstGap, longestSeen) = (0L, 0L, 0, 0m);
        foreach (var next in log.Observations())
        {
            ref var last = ref LongLog.Slot(latest, next.Group, (0, Tally.Missing, Tally.Missing, 0));
            var length = next.Time - last.Time;
            var follows = last.Line > 0 && length <= longest;
            if (follows)
            {
                tally.Add(last.Before, last.State, next.State);
                (steps, longestSeen) = (steps + 1, Math.Max(longestSeen, length));
            }
            else if (last.Line > 0 && gaps++ == 0)
            {
                firstGap = next.Line;
            }

            last = (next.Time, follows ? last.State : Tally.Missing, next.State, next.Line);
        }

        var anyStep = log.Caller.Option("step", "any");
        if (log is { Times: { } times, Shortest: var (shortest, from, to) } && longest != decimal.MaxValue)
        {
            if (options.Step is null && gaps > steps && (gaps > 2 * steps || steps < 2))
            {
                throw new MarkovException(
                    $"Line {firstGap}: the times are not evenly spaced. The shortest step, "
                        + $"from line {from} to line {to}, is {times.Describe(shortest)}, but most are longer. "
                        + $"Give the step, as in {log.Caller.Option("step", times.Describe(shortest))}, "
                        + $"or pass {anyStep} to count every row as one step. "
                        + $"For rates in continuous time, use {log.Caller.Say("FitRates", "--continuous")}."
                );
            }

            var step = times.Describe(shortest) + (longestSeen > shortest ? $" to {times.Describe(longestSeen)}" : "");
            if (gaps > 0)
            {
                log.Notes.Add(
                    $"A step is {options.Step ?? step}. "
                        + $"No transition was counted across {Wording.Count(gaps, "longer gap")}, "
                        + $"the first before line {firstGap}; {anyStep} would count them."
                );
            }
            else if (longestSeen > shortest)
            {
                log.Notes.Add($"A step is {step}.");
            }
        }

        var (states, positions) = log.States.Finish(log.Notes);
        return WithTransitions(tally.ToEstimate(states, positions, log.Notes), log.Caller);
    }

    public static Estimate WithTransitions(Estimate estimate, ReadOptions caller) =>
        estimate.Transitions > 0
            ? estimate
            : throw new MarkovException(
                $"The log holds no transitions: no observation is followed by another one step later. "
                    + $"{string.Concat(estimate.Notes.Select(note => note + " "))}"
                    + $"Write one observation per row, "
                    + $"or one sequence per row with {caller.Say("wide: true", "--wide")}."
            );

    /// <summary>The longest time that still counts as one step.</summary>
    private static decimal LongestStep(LongLog log, string? given)
    {
        if (given is not null and not "any" && log.Times is null)
        {
            throw new MarkovException(
                $"A step needs times to go by. Name their column with {log.Caller.Say("time:", "--time")}."
            );
        }

        if (given == "any" || log is not { Times: { } times, Shortest: var (shortest, from, to) })
        {
            return decimal.MaxValue;
        }

        // Whole numbers count steps, unless they are large enough to be a clock's seconds.
        var step = given is null ? shortest : Length(given, times, log.Caller);
        var leeway = !times.AreDates && log.HasWholeTimes && step < 28 ? 1 : Leeway;
        return shortest * leeway >= step
            ? step * leeway
            : throw new MarkovException(
                $"Line {to} comes only {times.Describe(shortest)} after line {from}, "
                    + $"which is less than a step of {given}. Keep one row per step, or give a shorter step."
            );
    }

    private static decimal Length(string text, TimeStyle times, ReadOptions caller)
    {
        var match = Amount().Match(text.Trim());
        var unit = match.Groups[2].Value.ToUpperInvariant() switch
        {
            "" => times.AreDates ? 0 : 1,
            _ when !times.AreDates => 0,
            "S" or "SEC" or "SECOND" => 1,
            "MIN" or "MINUTE" => 60,
            "H" or "HOUR" => 3600,
            "D" or "DAY" => TimeStyle.SecondsPerDay,
            "W" or "WEEK" => 7 * TimeStyle.SecondsPerDay,
            "MONTH" => 30 * TimeStyle.SecondsPerDay,
            "Y" or "YEAR" => 365 * TimeStyle.SecondsPerDay,
            _ => 0,
        };
        var length = match.Success ? decimal.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) * unit : 0;
        if (length > 0)
        {
            return length;
        }

        var (kind, wanted, example) = times.AreDates
            ? ("dates", "seconds, minutes, hours, days, weeks, months or years", "1 day")
            : ("numbers", "a number above 0", "1");
        throw new MarkovException(
            $"{Wording.Quote(text)} is not a step for this log, whose times are {kind}. "
                + $"Give {wanted}, as in {caller.Option("step", example)}."
        );
    }

    [GeneratedRegex(
        @"^([0-9]{1,12}(?:\.[0-9]{1,12})?) ?(s|[a-z]*?)s?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Amount();
}
