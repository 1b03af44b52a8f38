namespace Markov;

public static partial class Shorthand
{
    /// <summary>
    /// A named positive parameter: <c>Symbol("λ")</c>, which is also <c>Symbol("lambda")</c>, or <c>Symbol("mu1")</c>
    /// for μ₁.
    /// </summary>
    /// <exception cref="MarkovException">The text is not the name of one symbol.</exception>
    public static Symbolic Symbol(string name) =>
        Symbolic.TryParse(name, out var symbol) && symbol.Name is not null
            ? symbol
            : throw new MarkovException(
                $"{Wording.Quote(name)} is not the name of one symbol. Use a letter (p, λ, "
                    + $"lambda) or a word of three letters or more, with a subscript if you like (mu1, λ_A). "
                    + "Two letters read as a product; for a whole expression, use Symbolic.Parse."
            );
}
