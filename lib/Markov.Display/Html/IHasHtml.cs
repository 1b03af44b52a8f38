namespace Markov.Display;

/// <summary>A <see cref="Result"/> that supplies its own HTML in place of what its blocks would give.</summary>
internal interface IHasHtml
{
    Markup ToHtml();
}
