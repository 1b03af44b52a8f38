namespace Markov.Problems;

/// <summary>A problem from the bank, as one student gets it. It shows its statement, and holds what is given.</summary>
public sealed class BankProblem : Result
{
    private readonly Problem problem;

    internal BankProblem(Problem problem) => this.problem = problem;

    /// <summary>The chain of a problem in discrete time.</summary>
    public DiscreteChain<Fraction> Discrete => Value<DiscreteChain<Fraction>>("Chain");

    /// <summary>The chain of a problem in continuous time.</summary>
    public ContinuousChain<Fraction> Continuous => Value<ContinuousChain<Fraction>>("Chain");

    /// <summary>One of the givens, for a solution that has to work with anyone's numbers.</summary>
    /// <param name="name">Such as "From" or "Time". <c>markov draft</c> writes these calls.</param>
    /// <exception cref="MarkovException">The problem has no such given.</exception>
    public T Value<T>(string name)
    {
        if (problem.GetType().GetProperty(name)?.GetValue(problem) is T value)
        {
            return value;
        }

        var givens = problem.GetType().GetConstructors()[0].GetParameters();
        var offered = Wording.List(
            givens.Select(given => $"{given.Name} ({Arguments.Signature([given.ParameterType])})")
        );
        throw new MarkovException($"This problem gives no {Wording.Quote(name)} of that type. It gives {offered}.");
    }

    internal override IEnumerable<Block> Describe() =>
        problem.Statement.SelectMany(part => part.ToBlocks()).Select(WithoutBackticks);

    // The bank marks code with backticks, which only a card knows how to set.
    private static Block WithoutBackticks(Block block)
    {
        if (block is not Block.Paragraph paragraph)
        {
            return block;
        }

        var prose = new Prose(0, 0);
        foreach (var part in paragraph.Text.Parts)
        {
            prose.AppendFormatted(part is string words ? words.Replace("`", "", StringComparison.Ordinal) : part);
        }

        return new Block.Paragraph(prose);
    }
}
