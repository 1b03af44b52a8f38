namespace Markov;

public sealed partial class Estimate
{
    internal const string CountRule =
        "a count is a whole number from 0 to a million million. "
        + "Probabilities need no estimating: they are a chain already.";

    /// <summary>An estimate from an array of counts, such as <c>[[4, 5], [5, 16]]</c>.</summary>
    /// <inheritdoc cref="FromCounts(string, IEnumerable{object}?)"/>
    public static Estimate FromCounts(int[][] counts, IEnumerable<object>? states = null) =>
        FromCounts(ChainInput.FromRows(ChainInput.Exact(counts), states), []);

    /// <inheritdoc cref="FromCounts(int[][], IEnumerable{object}?)"/>
    public static Estimate FromCounts(int[,] counts, IEnumerable<object>? states = null) =>
        FromCounts(ChainInput.Rows(counts), states);

    /// <summary>
    /// An estimate from the states observed at successive steps. No transition is counted across a null, a blank or
    /// "NA".
    /// </summary>
    /// <param name="sequence">The observations in time order: names, numbers, enums, or a simulated run.</param>
    /// <param name="states">
    /// All possible states, in the order to show them. By default, those observed: names as they first appear, numbers
    /// in order.
    /// </param>
    /// <exception cref="MarkovException">
    /// There are no observations, or one is not among <paramref name="states"/>.
    /// </exception>
    public static Estimate FromSequence<TState>(IEnumerable<TState> sequence, IEnumerable<object>? states = null) =>
        FromSequences([sequence], states);

    /// <summary>
    /// An estimate from typed observations: words such as <c>"sun sun rain"</c>, or letters without spaces such as
    /// <c>"SSRRS"</c>.
    /// </summary>
    /// <inheritdoc cref="FromSequence{TState}(IEnumerable{TState}, IEnumerable{object}?)"/>
    public static Estimate FromSequence(string sequence, IEnumerable<object>? states = null) =>
        FromSequence(Observations(sequence), states);

    /// <summary>
    /// An estimate from several sequences. No transition is counted from the end of one to the start of the next.
    /// </summary>
    /// <param name="sequences">The sequences, each in time order.</param>
    /// <param name="states">All possible states, in the order to show them. By default, those observed.</param>
    /// <exception cref="MarkovException">
    /// There are no observations, or one is not among <paramref name="states"/>.
    /// </exception>
    public static Estimate FromSequences<TState>(
        IEnumerable<IEnumerable<TState>> sequences,
        IEnumerable<object>? states = null
    )
    {
        List<IEnumerable<TState>> all = [.. sequences];
        var runs = all.OfType<Trajectory>().SelectMany(run => run.States).Distinct().ToList();
        var (index, tally) = (new StateIndex(states ?? (runs.Count > 0 ? new StateSet(runs) : null)), new Tally());
        var seen = 0L;
        foreach (var sequence in all)
        {
            var (before, from) = (Tally.Missing, Tally.Missing);
            foreach (var observation in sequence)
            {
                if (seen++ % 4096 == 0)
                {
                    Work.Checkpoint();
                }

                var to = index.NumberOfNext(observation);
                tally.Add(before, from, to);
                (before, from) = (from, to);
            }
        }

        var (found, positions) = index.Finish();
        return tally.ToEstimate(found, positions, index.Notes);
    }

    /// <summary>An estimate from several typed sequences, each written as words or as letters without spaces.</summary>
    /// <inheritdoc cref="FromSequences{TState}(IEnumerable{IEnumerable{TState}}, IEnumerable{object}?)"/>
    public static Estimate FromSequences(IEnumerable<string> sequences, IEnumerable<object>? states = null)
    {
        // Among "sun rain" and "sun", the second is one word and not three letters.
        List<string> all = [.. sequences];
        var areWords = all.Exists(text => Words(text).Length > 1);
        return FromSequences<string>(all.Select(text => areWords ? Words(text) : Observations(text)), states);
    }

    /// <summary>An estimate of a generator from the times at which a process entered each state.</summary>
    /// <param name="events">
    /// Each time with the state from then on, in time order. A state may repeat; null means that it is unknown.
    /// </param>
    /// <param name="until">
    /// When the watching stopped; by default, at the last event. The last stay counts as time spent, but not as a jump.
    /// </param>
    /// <param name="states">All possible states, in the order to show them. By default, those observed.</param>
    /// <exception cref="MarkovException">The times do not increase.</exception>
    public static RateEstimate FromEvents<TState>(
        IEnumerable<(double Time, TState State)> events,
        double? until = null,
        IEnumerable<object>? states = null
    ) => RateEstimate.FromEvents(events, until, states);

    internal static Estimate FromCounts(
        (StateSet States, SparseMatrix<Fraction> Entries) table,
        IEnumerable<string> notes
    )
    {
        var counts = table.Entries.Map(
            (i, j, count) =>
                IsCount(count)
                    ? (long)count.Numerator
                    : throw new MarkovException(
                        $"The count from {Wording.Quote(table.States[i].Name)} to "
                            + $"{Wording.Quote(table.States[j].Name)} is {Decimals.InMessage(count)}, but {CountRule}"
                    )
        );
        return new(table.States, counts, notes, triples: null);
    }

    internal static bool IsCount(Fraction value) =>
        value.Denominator.IsOne && value.Sign >= 0 && value.Numerator <= 1_000_000_000_000;

    private static string[] Observations(string text) =>
        Words(text) switch
        {
            [var letters] => [.. State.NameOf(letters).EnumerateRunes().Select(letter => letter.ToString())],
            var words => words,
        };

    // An empty place between two commas stays, as a missing observation.
    private static string[] Words(string text) =>
        text.AsSpan().ContainsAny(',', ';')
            ?
            [
                .. text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                    .SelectMany(line =>
                        (line[^1] is ',' or ';' ? line[..^1] : line).Split([',', ';'], StringSplitOptions.TrimEntries)
                    ),
            ]
            :
            [
                .. text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                    .Where(word => word is not ("→" or "->")),
            ];
}
