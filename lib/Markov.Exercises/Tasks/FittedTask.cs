namespace Markov.Exercises;

internal static class FittedTask
{
    private const string PumpLog = "G G G W G G W W D G G G G W D D G G W G G G G W W D G G G W G G G G W W G G W D G";

    public static Question Write() =>
        AskFunction(
                "estimate/function",
                "Counting and dividing",
                (int[] log, int states) => Models.RowsOf(Numbered(log, states).ToChain()),
                () =>
                    [
                        ([0, 0, 1, 1, 1, 0, 1], 2),
                        ([0, 1, 2, 0, 1, 2, 2, 0], 3),
                        ([.. PumpLog.Split(' ').Select(day => "GWD".IndexOf(day, StringComparison.Ordinal))], 3),
                    ]
            )
            .GeneratedInputs(Draw)
            .WrongFunction(
                (int[] log, int states) => Divided(Numbered(log, states), _ => log.Length - 1),
                "That divides by all the transitions. Divide each row by its own total.",
                pitfall: 24
            )
            .WrongFunction(
                (int[] log, int states) => Divided(Numbered(log, states), from => log.Count(state => from == state)),
                "That divides by the number of days in each state. The last day begins no transition.",
                pitfall: 24
            )
            .WrongFunction(
                (int[] log, int states) => Models.RowsOf(Numbered([.. Enumerable.Reverse(log)], states).ToChain()),
                "The pairs are counted backwards. The earlier state picks the row."
            )
            .Hints(
                "For each `k` from 1 on, add 1 to `p[log[k - 1]][log[k]]`.",
                "Work out a row's total before you start dividing its entries."
            )
            .Solution(() => ["Count into the matrix itself, and then divide each row by its total."])
            .Code(
                """
                double[][] Fitted(int[] log, int states)
                {
                    var p = new double[states][];
                    for (var i = 0; i < states; i++)
                    {
                        p[i] = new double[states];
                    }
                    for (var k = 1; k < log.Length; k++)
                    {
                        p[log[k - 1]][log[k]] += 1;
                    }
                    foreach (var row in p)
                    {
                        var total = row.Sum();
                        for (var j = 0; j < states; j++)
                        {
                            row[j] /= total;
                        }
                    }
                    return p;
                }
                """
            );

    private static Estimate Numbered(int[] log, int states) =>
        Estimate.FromSequence(log, Enumerable.Range(0, states).Cast<object>());

    private static Fraction[][] Divided(Estimate fit, Func<State, Fraction> total) =>
        [.. fit.States.Select(from => fit.Counts.Row(from).Select(count => count / total(from)).ToArray())];

    // Every state occurs between the two ends, so every row has data, whichever way the log is read.
    private static (int[] Log, int States) Draw(InputDraw draw)
    {
        var states = draw.Size(2, 7);
        int Any() => draw.Between(0, states - 1);
        var middle = draw.Shuffle(Enumerable.Range(0, states).Concat(TaskInputs.Many(draw.Size(0, 150), Any)));
        return ([Any(), .. middle, Any()], states);
    }
}
