/**
 * The practice pages and the JSON API. Nothing that a student sends is stored.
 *
 * <p>MarkingRoutes serves the marking page. The scripts are in resources/web, with folders for
 * marking, the editor and state elimination. The editor's text is read by Sketcher and OtherTexts,
 * and the graphs of a state elimination are made by DrawingReader.
 */
@NullMarked
package dev.kleene.web;

import org.jspecify.annotations.NullMarked;
