namespace Markov.Checks;

public sealed partial class Question
{
    /// <summary>Lets a typed answer use a symbol to which the question gives a value: <c>Parameter("λ", 2)</c>.</summary>
    public Question Parameter(string name, Fraction value) => With(Options.WithParameter(name, value));

    /// <inheritdoc cref="Parameter(string, Fraction)"/>
    public Question Parameter(string name, double value) => Parameter(name, Fraction.FromDouble(value));

    /// <summary>Where a formula must hold: <c>Domain("n >= 1", "λ &lt; μ", "q = 1 - p", "r whole")</c>.</summary>
    public Question Domain(params string[] conditions) => With(Options.WithDomain(conditions));
}
