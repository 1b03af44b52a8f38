namespace Markov.Checks;

/// <summary>
/// Guesses further inputs for a task that has only listed ones. Each is a listed input with some arguments drawn anew,
/// which keep their sizes and what can be seen of their kind: a distribution stays one, and a number stays in range.
/// </summary>
/// <param name="draw">The random choices.</param>
/// <param name="seen">The values that one parameter has in the listed inputs.</param>
internal sealed class SimilarInputs(InputDraw draw, object[] seen)
{
    private const double Slack = 1e-9;

    public static IEnumerable<object[]> To(object[][] listed, int draws)
    {
        var draw = new InputDraw(seed: 0, (_, _, most) => most);
        object Varied(object value, int parameter) =>
            draw.Between(1, 4) == 1
                ? value
                : new SimilarInputs(draw, Array.ConvertAll(listed, input => input[parameter])).Like(value);

        return Enumerable.Range(0, draws).Select(_ => draw.Pick(listed).Select(Varied).ToArray());
    }

    private static bool IsDistribution(double[] row) =>
        row.Length <= InputDraw.MostStates && row.All(entry => entry >= 0) && Math.Abs(row.Sum() - 1) < Slack;

    private static bool IsSquare(double[][] rows) =>
        rows.Length is > 0 and <= InputDraw.MostStates && rows.All(row => row.Length == rows.Length);

    private static bool IsTransitionMatrix(double[][] rows) => IsSquare(rows) && rows.All(IsDistribution);

    private static bool IsGenerator(double[][] rows) =>
        IsSquare(rows) && rows.Index().All(row => IsRowOfRates(row.Item, row.Index));

    private static bool IsRowOfRates(double[] row, int state) =>
        Math.Abs(row.Sum()) < Slack && row.Where((_, to) => to != state).All(rate => rate >= 0);

    private object Like(object value) =>
        value switch
        {
            bool => draw.Pick(true, false),
            int => WholeAmong([.. seen.OfType<int>()]),
            double => NumberAmong([.. seen.OfType<double>()]),
            double[] row when seen.OfType<double[]>().All(IsDistribution) => draw.Distribution(row.Length),
            double[] row => Array.ConvertAll(row, _ =>
                NumberAmong([.. seen.OfType<double[]>().SelectMany(all => all)])
            ),
            double[][] p when seen.OfType<double[][]>().All(IsTransitionMatrix) => draw.TransitionMatrix(p.Length),
            double[][] q when seen.OfType<double[][]>().All(IsGenerator) => draw.Generator(q.Length),
            int[] states => Array.ConvertAll(states, _ => draw.Pick(states)),
            string[] names => Array.ConvertAll(names, _ => draw.Pick(names)),
            string or Fraction or long => draw.Pick(seen),
            _ => value,
        };

    // A little past the largest, since a count may always be larger. A state that is too large makes the solution fail.
    private int WholeAmong(int[] values)
    {
        var span = (int)Math.Min((long)values.Max() - values.Min() + 2, 1000);
        return values.Min() + draw.Between(0, span);
    }

    // Positive numbers may also be somewhat smaller, which keeps both a rate and a probability what it is.
    private double NumberAmong(double[] values)
    {
        var least = values.Min() > 0 ? values.Min() / 2 : values.Min();
        var number = least + ((values.Max() - least) * draw.Between(0, 20) / 20);
        var places = number == 0 ? 0 : 2 - (int)Math.Floor(Math.Log10(Math.Abs(number)));
        return places is >= 0 and <= 15 ? Math.Round(number, places) : number;
    }
}
