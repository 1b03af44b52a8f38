namespace Markov.Problems;

public sealed partial class Rubric
{
    /// <summary>Lets a typed answer use a symbol to which the question gives a value: <c>Parameter("λ", 2)</c>.</summary>
    public Rubric Parameter(string name, Fraction value) => Change(options => options.WithParameter(name, value));

    /// <inheritdoc cref="Parameter(string, Fraction)"/>
    public Rubric Parameter(string name, double value) => Parameter(name, Fraction.FromDouble(value));

    /// <summary>Where a formula must hold: <c>Domain("n >= 1", "λ &lt; μ", "q = 1 - p", "r whole")</c>.</summary>
    public Rubric Domain(params string[] conditions) => Change(options => options.WithDomain(conditions));
}
