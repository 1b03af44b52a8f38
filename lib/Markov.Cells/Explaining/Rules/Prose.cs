using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Recognises words that were typed as code: sentences, and the comments of other languages.</summary>
internal static class Prose
{
    private const string Sentence =
        "These look like words, not code. Put them in a Markdown cell, or begin the line with `//` to make it a comment.";

    private const string Import =
        "The line that loads the course is `#!import setup.csx`, with no space in `#!import`.";

    public static IEnumerable<Mend> Read(Fault fault)
    {
        if (fault.FindTyped(@"(?i)^\s*[#!%\s]*(import|load|using)\W+setup\b") is [var import, ..])
        {
            yield return new(Import, Fault.SpanOf(import));
        }

        if (fault.IsOfSyntax && fault.Find(@"(?<=^|\s|;)#+(?!!|r\s+""|load\s+"")") is [var hash, ..])
        {
            yield return Mend.Replace("A comment begins with `//` in C#, not with `#`.", Fault.SpanOf(hash), "//");
        }

        if (
            fault.Find(@"(?<=^\s*|;\s*)%+(?!matplotlib|load_ext|timeit)(?=\s|\p{L}|$)|(?<=\s)%(?=\s*\p{L}+ +\p{L})")
            is [var percent, ..]
        )
        {
            yield return Mend.Replace("A comment begins with `//` in C#, not with `%`.", Fault.SpanOf(percent), "//");
        }

        if (fault.IsOfSyntax && IsSentence(fault))
        {
            var start = fault.Line.End - fault.Line.ToString().TrimStart().Length;
            yield return new(Sentence, TextSpan.FromBounds(start, fault.Line.End), Mend.Insert(start, "// "));
        }
    }

    // No C# has three plain words in a row. Python and MATLAB do, but begin such a line with a word of their own.
    private static bool IsSentence(Fault fault)
    {
        if (
            fault
                .Find(
                    @"^\s*(import|from|def|for|if|elif|while|let|var|function|return|print)\b|^\s*(foreach|switch|else if)\s*\(|[;{}\[]\s*$|\[.* for |\blambda "
                )
                .Count > 0
        )
        {
            return false;
        }

        if (fault.FindTyped(@"^\s*\p{Lu}\p{Ll}* \p{L}+[.!?]\s*$").Count > 0)
        {
            return true;
        }

        var runs = fault.FindTyped(
            @"^[^""/]*?(?<![\w.])(?<word>[\p{L}']+)([,:]? +(?<word>[\p{L}']+)\b(?!\(|\.\w)){2,}"
        );
        var words = runs.SelectMany(run => run.Groups["word"].Captures).Select(word => word.Value);
        var hasCode = fault.Find(@"^\s*[\w\[\]<>]+( +\w+)? *=|\w\(").Count > 0;
        return words.Count(IsPlainWord) >= (hasCode ? 5 : 2);
    }

    private static bool IsPlainWord(string word) =>
        SyntaxFacts.GetKeywordKind(word) == SyntaxKind.None && word is not ("and" or "or" or "not") && word.Length > 1;
}
