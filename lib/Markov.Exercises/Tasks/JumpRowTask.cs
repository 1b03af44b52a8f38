namespace Markov.Exercises;

internal static class JumpRowTask
{
    public static Question Write() =>
        AskFunction("jump-chain/function", "Your own jump chain", (double[][] q, int i) => JumpRow(q, i), Listed)
            .GeneratedInputs(Draw)
            .WrongFunction(
                (double[][] q, int i) => q[i][i] == 0 ? q[i] : JumpRow(q, i),
                "A diagonal entry of $Q$ may be 0. That state is absorbing, and its jump chain stays put.",
                pitfall: 21
            )
            .WrongFunction(
                (double[][] q, int i) => q[i][i] == 0 ? JumpRow(q, i) : q[i].Select(rate => rate / -q[i][i]).ToArray(),
                "The diagonal entry is not a rate. Leave it out."
            )
            .Hints(
                "The exit rate is `-q[i][i]`, and `new double[q.Length]` is a row of zeros.",
                "Deal with an exit rate of zero first, before you divide by it."
            )
            .Solution(() =>
                ["Divide each rate by the exit rate, and skip the diagonal. An absorbing state goes to itself."]
            )
            .Code(
                """
                double[] JumpRow(double[][] q, int i)
                {
                    var row = new double[q.Length];
                    var exit = -q[i][i];
                    if (exit == 0)
                    {
                        row[i] = 1;
                        return row;
                    }
                    for (var j = 0; j < q.Length; j++)
                    {
                        row[j] = j == i ? 0 : q[i][j] / exit;
                    }
                    return row;
                }
                """
            );

    // csharpier-ignore
    private static (double[][] Q, int I)[] Listed() =>
        [
            (Rows(Chapter08.Printer), 1),
            (Rows(Chapter08.Balanced), 0),
            (Rows(Chapter08.Device), 1),
            (Rows(Chapter08.Ageing), 1),
            ([[-1e-6, 1e-6], [0, 0]], 0),
            ([[0, 0, 0], [1, -3, 2], [0, 0, 0]], 0),
        ];

    private static double[][] Rows(ContinuousChain<Fraction> chain) => chain.Matrix.ToDouble().ToRows();

    private static double[] JumpRow(double[][] q, int i) => Chain.Continuous(q).JumpChain().Matrix.ToRows()[i];

    private static (double[][] Q, int I) Draw(InputDraw draw)
    {
        var states = draw.Size(1, 9);
        return (draw.Generator(states), draw.Between(0, states - 1));
    }
}
