namespace Markov;

public sealed partial class DiscreteFirstPassage<T>
{
    /// <summary>The working for f(1), …, f(n), step by step.</summary>
    /// <exception cref="MarkovException"><paramref name="steps"/> is not from 1 to a million.</exception>
    public Report Explain(int steps) => PassageDerivation.OfSeries(this, Require.Count(steps, "steps", 1, MostSteps));
}
