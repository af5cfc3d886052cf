/** Plans as one HTML file that needs no network. Its template and scripts are resources. */
@NullMarked
package io.waybill.files.report.page;

import org.jspecify.annotations.NullMarked;
