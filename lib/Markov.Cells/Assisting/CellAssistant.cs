using Markov.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>
/// Completes and explains a cell that is being typed. It asks the compiler and reads variables, and runs nothing. A
/// cursor counts UTF-16 units.
/// </summary>
/// <param name="compile">Reads code as the next cell would be read.</param>
/// <param name="facts">What only the host knows.</param>
internal sealed class CellAssistant(Func<string, CSharpCompilation> compile, INotebookFacts facts)
{
    // Stands for the word at the cursor, which may be missing or spell a keyword so far.
    private const string Placeholder = "__typed";

    public Completions Complete(string cell, int cursor)
    {
        var section = CellSection.At(cell, cursor);
        if (section.Directive is { } start)
        {
            return MagicCommands.Complete(cell, start, cursor);
        }

        if (section.Language != CellSection.CSharp)
        {
            return Completions.None(cursor);
        }

        return OpenString.At(section.Code, cursor) is { } text
            ? CompleteText(text)
            : CompleteWord(section.Code, cursor);
    }

    /// <summary>Help on the name or the call at the cursor, the likeliest form first. Empty if there is neither.</summary>
    public IReadOnlyList<HelpEntry> Inspect(string cell, int cursor)
    {
        var section = CellSection.At(cell, cursor);
        if (section.Directive is { } start)
        {
            return [.. MagicCommands.Describe(cell, start)];
        }

        return section.Language == CellSection.CSharp ? Inspector.At(Read(section.Code), cursor) : [];
    }

    // The parser has then supposed a comma or a semicolon, as it does after a closing quote.
    private static bool FollowsAValue(SyntaxToken word)
    {
        var gap = word.LeadingTrivia.Concat(word.GetPreviousToken().TrailingTrivia);
        var isOnSameLine = !gap.Any(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia));
        return isOnSameLine && word.GetPreviousToken(includeZeroWidth: true).IsMissing;
    }

    private SemanticModel Read(string code)
    {
        var compilation = compile(code);
        return compilation.GetSemanticModel(compilation.SyntaxTrees[^1]);
    }

    private Completions CompleteText(OpenString text)
    {
        var model = Read(text.ClosedCode);
        var literal = model.SyntaxTree.GetRoot().FindToken(text.Start - 1).Parent!;
        var fitting = new WantedTexts(model, facts).At(literal, text.Typed);
        return new(text.Start, text.End, [.. fitting.Select(text.Offer)]);
    }

    private Completions CompleteWord(string code, int cursor)
    {
        var word = TypedWord.At(code, cursor);
        if (word.Typed is [>= '0' and <= '9', ..])
        {
            return Completions.None(cursor);
        }

        var model = Read(code[..word.Start] + Placeholder + code[word.End..]);
        var token = model.SyntaxTree.GetRoot().FindToken(word.Start);

        // Otherwise the word is in a comment or a text, or is a name that is being declared.
        if (token.SpanStart != word.Start || token.Parent is not SimpleNameSyntax name)
        {
            return Completions.None(cursor);
        }

        if (FollowsAValue(token))
        {
            return new(word.Start, word.End, word.Typed.Length == 0 ? [] : [.. Keywords.AfterAValue(word.Typed)]);
        }

        var texts = word.Typed.Length == 0 ? new WantedTexts(model, facts).At(name, "") : [];
        var names = new WantedNames(model, name, word.Typed).InOrder();
        return new(word.Start, word.End, [.. texts.Select(OpenString.OfferQuoted), .. names]);
    }
}
