using System.Globalization;

namespace Markov.Data;

/// <summary>Counts a log's jumps and the time spent in each state, for a generator.</summary>
internal static class StayCounter
{
    public static RateEstimate Fit(Sheet sheet, LogOptions options)
    {
        var log = new LongLog(sheet, options);
        var times = log.Times
            ?? throw new MarkovException(
                $"Rates need the time of each row. Name that column with {log.Caller.Say("time:", "--time")}."
            );
        decimal? until = options.Until is null ? null : Until(options.Until, times, log.Caller);
        var (tally, latest, spent) = (new Tally(), new List<Observation>(), new List<decimal>());
        foreach (var next in log.Observations())
        {
            if (next.Time > until)
            {
                throw new MarkovException(
                    $"Line {next.Line} is later than {log.Caller.Say("until", "--until")}. "
                        + $"Give the time at which the watching stopped."
                );
            }

            ref var last = ref LongLog.Slot(latest, next.Group, new(0, 0, Tally.Missing, 0));
            Stay(last, next.Time);
            tally.Add(Tally.Missing, last.State, next.State == last.State ? Tally.Missing : next.State);
            last = next;
        }

        // The last stay is censored: it adds time, but no jump.
        latest.ForEach(last => Stay(last, until ?? last.Time));
        var (states, positions) = log.States.Finish(log.Notes);
        var totals = new Fraction[states.Count];
        foreach (var (state, time) in spent.Index())
        {
            totals[positions[state]] = (Fraction)time / (Fraction)(times.AreDates ? TimeStyle.SecondsPerDay : 1);
        }

        if (times.AreDates)
        {
            log.Notes.Add("Times are in days, and rates are per day.");
        }

        if (until is null)
        {
            log.Notes.Add(
                "The watching was taken to stop at each sequence's last row. "
                    + $"If it went on, pass {log.Caller.Say("until:", "--until")}."
            );
        }

        return new(states, tally.Counts(states.Count, positions), totals, log.Notes);

        void Stay(Observation start, decimal end)
        {
            if (start.State != Tally.Missing)
            {
                LongLog.Slot(spent, start.State, 0) += end - start.Time;
            }
        }
    }

    private static decimal Until(object given, TimeStyle times, ReadOptions caller)
    {
        var text = given is DateTime or DateOnly or DateTimeOffset
            ? ((IFormattable)given).ToString("O", CultureInfo.InvariantCulture)
            : State.NameOf(given);
        try
        {
            return times.Read(new(text, 0, 0));
        }
        catch (MarkovException error)
        {
            throw new MarkovException(
                $"{caller.Say("until", "--until")} is {Wording.Quote(text)}. Write it as the log writes its times.",
                error
            );
        }
    }
}
