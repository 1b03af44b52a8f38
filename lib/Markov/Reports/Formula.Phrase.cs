namespace Markov;

internal abstract partial record Formula
{
    public static implicit operator Phrase(Formula formula) => Phrase.Of(formula);
}
