using System.Collections;

namespace Markov;

/// <summary>
/// Where a transition matrix is positive (<c>*</c>, true) and where it is zero (<c>0</c>, false). Patterns multiply
/// with "and" for times and "or" for plus, so the pattern of Pⁿ needs no numbers.
/// </summary>
public sealed class StarPattern : StateTable<bool>
{
    private readonly BitArray[] stars;

    internal StarPattern(StateSet states, Graph graph)
        : this(states, Bits(graph), 1) { }

    private StarPattern(StateSet states, BitArray[] stars, int power)
        : base(states, states, (i, j) => stars[i][j], $"Pattern of {NameOfPower(power)}") =>
        (this.stars, Exponent) = (stars, power);

    /// <summary>Whether there is no zero.</summary>
    public bool IsPositive => stars.All(row => row.HasAllSet());

    /// <summary>The rows as text, such as <c>**0</c>.</summary>
    public IReadOnlyList<string> Lines =>
        [.. stars.Select(row => string.Concat(row.Cast<bool>().Select(star => star ? '*' : '0')))];

    private int Exponent { get; }

    /// <summary>
    /// The pattern of the nth power: a star wherever a path of exactly <paramref name="steps"/> steps exists.
    /// </summary>
    /// <exception cref="MarkovException"><paramref name="steps"/> is negative.</exception>
    public StarPattern Power(int steps)
    {
        Limits.RequireSteps(steps, int.MaxValue / Math.Max(1, Exponent));
        var (power, square) = (Identity(), stars);
        for (var left = steps; left > 0; left /= 2)
        {
            power = left % 2 == 1 ? Product(power, square) : power;
            square = left > 1 ? Product(square, square) : square;
        }

        return new(Rows, power, Exponent * steps);
    }

    /// <summary>The classes and periods of every chain that has this pattern.</summary>
    public Classification Classify() =>
        new(
            Rows,
            new Graph([.. stars.Select(row => Enumerable.Range(0, row.Length).Where(row.Get).ToArray())]),
            isDiscrete: true
        );

    /// <summary>P, P², P³, ….</summary>
    internal static Formula NameOfPower(int exponent)
    {
        var matrix = new Formula.Identifier("P");
        return exponent == 1 ? matrix : new Formula.Power(matrix, Formula.Of(exponent));
    }

    /// <summary>
    /// For a regular pattern. Once a power has no zero, no later one has, so squaring and then halving finds the first.
    /// </summary>
    internal int FirstPositivePower()
    {
        List<BitArray[]> squares = [stars];
        while (!squares[^1].All(row => row.HasAllSet()))
        {
            squares.Add(Product(squares[^1], squares[^1]));
        }

        var (lastWithZero, steps) = (Identity(), 0);
        for (var k = squares.Count - 2; k >= 0; k--)
        {
            if (Product(lastWithZero, squares[k]) is var further && !further.All(row => row.HasAllSet()))
            {
                (lastWithZero, steps) = (further, steps + (1 << k));
            }
        }

        return steps + 1;
    }

    internal Formula ToFormula() =>
        new Formula.Matrix(
            Dense.Create<Formula>(stars.Length, stars.Length, (i, j) =>
                stars[i][j] ? new Formula.Identifier("∗") : new Formula.Number("0")
            )
        );

    internal override IEnumerable<Block> Describe() =>
        new StateTable<string>(Rows, Columns, (i, j) => stars[i][j] ? "*" : "0", Title).Describe();

    private static BitArray[] Bits(Graph graph)
    {
        Limits.RequireStates(
            graph.Size,
            Limits.PatternStates,
            "Work with star patterns",
            "Classify() finds the classes and periods, and whether the chain is regular, at any size."
        );
        var rows = Enumerable.Range(0, graph.Size).Select(_ => new BitArray(graph.Size)).ToArray();
        for (var i = 0; i < graph.Size; i++)
        {
            Array.ForEach(graph[i], j => rows[i][j] = true);
        }

        return rows;
    }

    private static BitArray[] Product(BitArray[] left, BitArray[] right) => Array.ConvertAll(left, row =>
        {
            Work.Checkpoint();
            return Enumerable
                .Range(0, row.Length)
                .Where(row.Get)
                .Aggregate(new BitArray(row.Length), (sum, k) => sum.Or(right[k]));
        });

    private BitArray[] Identity() =>
        [.. Enumerable.Range(0, stars.Length).Select(i => new BitArray(stars.Length) { [i] = true })];
}
