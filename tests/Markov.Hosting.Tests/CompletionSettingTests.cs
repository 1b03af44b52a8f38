using System.Text;
using System.Text.Json.Nodes;

namespace Markov.Hosting.Tests;

/// <summary>In these texts ' stands for ", NAME for the setting's name, LINE for all of it and ENTRY for C#'s part.</summary>
public class CompletionSettingTests
{
    [Theory]
    [InlineData("\n", "\n{\n    LINE\n}\n")]
    [InlineData("// mine\n/* } */", "// mine\n/* } */\n{\n    LINE\n}\n")]
    [InlineData("{}\n", "{\n    LINE\n}\n")]
    [InlineData("{\n  // 'NAME': {}\n}", "{\n  // 'NAME': {}\n    LINE\n}")]
    [InlineData("{\n  'a': 1\n}", "{\n  'a': 1,\n  LINE\n}")]
    [InlineData("{\n\t'a': 1,\n}", "{\n\t'a': 1,\n\tLINE,\n}")]
    [InlineData(
        "\uFEFF{\r\n 'é': '//' // é, }  \r\n\r\n}\r\n",
        "\uFEFF{\r\n 'é': '//', // é, }  \r\n LINE\r\n\r\n}\r\n"
    )]
    [InlineData("{\r 'a': [1,] /* , */\r}", "{\r 'a': [1,], /* , */\r LINE\r}")]
    [InlineData("{\n 'a': 1 /* x */ ,\n // last\n} // }", "{\n 'a': 1 /* x */ ,\n // last\n LINE,\n} // }")]
    [InlineData("{'a': true,}", "{'a': true, LINE,}")]
    [InlineData("{'[r]': {'NAME': {'csharp': ['.']}}}", "{'[r]': {'NAME': {'csharp': ['.']}}, LINE}")]
    [InlineData("{'NAME': {'r': ['$']}}", "{'NAME': {'r': ['$'], ENTRY}}")]
    [InlineData("{\n  'NAME': {}\n}", "{\n  'NAME': {\n    ENTRY\n  }\n}")]
    [InlineData("{\n 'NAME': {\n  'r': [\n   '$'\n  ]\n }\n}", "{\n 'NAME': {\n  'r': [\n   '$'\n  ],\n  ENTRY\n }\n}")]
    [InlineData(
        "{'NAME': {'csharp': ['.']}, 'NAME': {'r': []}}",
        "{'NAME': {'csharp': ['.']}, 'NAME': {'r': [], ENTRY}}"
    )]
    [InlineData(
        "{'jupyter': {'completionTriggerCharacters': {'r': []}}}",
        "{'jupyter': {'completionTriggerCharacters': {'r': [], ENTRY}}}"
    )]
    public void Edit_OnlyInserts_InTheFilesOwnLayout(string before, string after)
    {
        var edited = CompletionSetting.In(Bytes(before)).Edited;

        Assert.Equal(Text(after), Encoding.UTF8.GetString(edited));
        Assert.True(CompletionSetting.In(edited).IsOn);
    }

    [Fact]
    public void Edit_OfNothing_ListsCSharpAndTheExtensionsOwnLanguages()
    {
        var languages = JsonNode
            .Parse(CompletionSetting.In([]).Edited)["jupyter.completionTriggerCharacters"]
            .AsObject();

        Assert.Equal(
            "csharp bash java javascript python julia r rust scala typescript",
            string.Join(' ', languages.Select(one => one.Key))
        );
        Assert.Equal([".", "\""], languages["csharp"].AsArray().GetValues<string>());
        Assert.Equal([".", "%", "'", "\""], languages["python"].AsArray().GetValues<string>());
    }

    [Fact]
    public void Edit_KeepsBytesThatAreNotUtf8()
    {
        var edited = CompletionSetting.In(Encoding.Latin1.GetBytes(Text("{'é': 1 /* ü */}"))).Edited;
        Assert.Equal(Text("{'é': 1, LINE /* ü */}"), Encoding.Latin1.GetString(edited));
    }

    [Theory]
    [InlineData("{'NAME': {'csharp': ['.']}}")]
    [InlineData("{'NAME': {'c#': ['(']}}")]
    public void AChoiceThatTheUserHasMade_IsLeft(string settings) =>
        Assert.True(CompletionSetting.In(Bytes(settings)).IsOn);

    [Theory]
    [InlineData("{\n'a': 1\n'b': 2}", "line 3")]
    [InlineData("{'a': 1", "line 1")]
    [InlineData("{} {}", "line 1")]
    [InlineData("/* open", "line 1")]
    [InlineData("[]", "between { and }")]
    [InlineData("{'NAME': '.'}", "not a list of languages")]
    [InlineData("{'NAME': {'csharp': []}}", "no characters")]
    [InlineData("{'NAME': {'c#': null, 'csharp': ['.']}}", "\"c#\" no characters")]
    [InlineData("{'jupyter.enableKernelCompletions': false}", "turns completion off")]
    public void WhatCannotBeAddedTo_IsNotEdited(string settings, string reason)
    {
        var setting = CompletionSetting.In(Bytes(settings));

        Assert.Null(setting.Edited);
        Assert.Contains(reason, setting.Obstacle, StringComparison.Ordinal);
    }

    private static byte[] Bytes(string pattern) => Encoding.UTF8.GetBytes(Text(pattern));

    private static string Text(string pattern) =>
        new StringBuilder(pattern)
            .Replace('\'', '"')
            .Replace("NAME", CompletionSetting.Name)
            .Replace("LINE", CompletionSetting.Line)
            .Replace("ENTRY", CompletionSetting.Entry)
            .ToString();
}
